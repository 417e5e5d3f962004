import type { LinkTo } from "../markdown.js";
import { inventoryLine } from "../summary.js";
import { attention } from "./attention.js";
import type { Dashboard } from "./data.js";
import { debt } from "./debt.js";
import { checksMade, findingTrend, openFindings } from "./findings.js";
import { html, type Html } from "./html.js";
import { measurements, speed } from "./measurements.js";
import type { View } from "./parts.js";
import { STYLE } from "./style.js";
import { openFeatures, otherWork } from "./work.js";

/** What needs someone comes first, then open work, then the figures. A section with no subject here is left out. */
function sections(view: View): Html {
  const when = (isShown: boolean, draw: (view: View) => Html): Html | string => (isShown ? draw(view) : "");
  const hasFeatures = view.features.length > 0;
  return html`${attention(view)}
    ${when(hasFeatures, openFeatures)}
    ${when(view.otherWork.length > 0, otherWork)}
    ${openFindings(view)}
    <div class="pairs">
      ${when(hasFeatures || view.debt.summary.case_studies_scanned > 0, debt)}
      ${when(hasFeatures || view.findingTrend.length > 1, findingTrend)}
      ${when(hasFeatures, speed)}
      ${when(hasFeatures, measurements)}
    </div>
    ${checksMade(view)}`;
}

/** One page that needs nothing else: no script, no font and no request. */
export function dashboardPage(data: Dashboard, linkTo: LinkTo): string {
  return `${
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
          <title>${data.title} · pmf</title>
          <style>${STYLE}</style>
        </head>
        <body>
          <header><h1>${data.title}</h1><p class="soft">${inventoryLine(data.report)}, as of ${data.time.slice(0, 16).replace("T", " ")} UTC.</p></header>
          <main>${sections({ ...data, linkTo })}</main>
        </body>
      </html>`.markup
  }\n`;
}
