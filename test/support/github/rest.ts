import type { GitHubState, Issue, Reply } from "./state.js";

export const refusal = (status: number, message: string): Reply => ({ status, body: { message } });
const FORBIDDEN = refusal(403, "Resource not accessible by integration");

const asSent = (issue: Issue) => ({ ...issue, labels: issue.labels.map((name) => ({ name })) });

function page(items: unknown[], url: URL): Reply {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const number = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(number + 1));
  const headers = number * size < items.length ? { link: `<${next.href}>; rel="next"` } : undefined;
  return { status: 200, body: items.slice((number - 1) * size, number * size), headers };
}

function breachOfLimits({ body = "", title = "", description = "" }: Record<string, string | undefined>) {
  if (body.length > 65_536) return "body is too long";
  if (title.length > 256) return "title is too long";
  return description.length > 140 || /[\u{10000}-\u{10ffff}]/u.test(description)
    ? "description is not valid"
    : undefined;
}

export function answerRest(state: GitHubState, method: string, url: URL, text: string): Reply {
  const sent = text ? JSON.parse(text) : {};
  const path = url.pathname.replace("/api/v3", "").replace("/repos/acme/shop", "");
  const id = Number(/\/(\d+)(\/|$)/.exec(path)?.[1]);
  const mistake = (status: number, message: string) => {
    state.mistakes.push(`${method} ${path}: ${message}`);
    return refusal(status, message);
  };
  if (method !== "GET" && state.readOnly) return FORBIDDEN;
  const breach = breachOfLimits(sent);
  if (breach) return mistake(422, breach);

  switch (`${method} ${path.replace(/\/([0-9a-f]{40,64}|\d+)(?=\/|$)/, "/ID")}`) {
    case "GET /repos/anthropics/claude-code/contents/CHANGELOG.md":
      return {
        status: 200,
        body: Buffer.from(state.changelog),
        headers: { "content-type": "application/vnd.github.raw" },
      };
    case "GET /user":
      return state.login.endsWith("[bot]") ? FORBIDDEN : { status: 200, body: { login: state.login } };
    case "POST /statuses/ID":
      state.statuses.push({ ...sent, sha: path.split("/")[2] });
      return { status: 201, body: sent };
    case "GET /issues/ID/comments":
      return page(
        state.comments.filter(({ issue }) => issue === id),
        url,
      );
    case "POST /issues/ID/comments":
      return { status: 201, body: state.addComment(sent.body, state.login, id) };
    case "PATCH /issues/comments/ID": {
      const comment = state.comments.find((candidate) => candidate.id === id);
      return comment ? { status: 200, body: Object.assign(comment, { body: sent.body }) } : refusal(404, "Not Found");
    }
    case "GET /issues": {
      const [wanted, label] = [url.searchParams.get("state") ?? "open", url.searchParams.get("labels")];
      return page(
        state.issues
          .filter((issue) => issue.state === wanted && (!label || issue.labels.includes(label)))
          .map(asSent)
          .reverse(),
        url,
      );
    }
    case "POST /issues":
      return state.hasIssues
        ? { status: 201, body: asSent(state.addIssue(sent)) }
        : refusal(410, "Issues are disabled for this repo");
    case "PATCH /issues/ID": {
      const issue = state.issues.find(({ number }) => number === id);
      return issue ? { status: 200, body: asSent(Object.assign(issue, sent)) } : mistake(404, "no such issue");
    }
    case "POST /git/refs":
      if (state.origin.git("for-each-ref", sent.ref)) return refusal(422, "Reference already exists");
      state.origin.git("update-ref", sent.ref, sent.sha);
      return { status: 201 };
    default:
      return mistake(404, "no such endpoint");
  }
}
