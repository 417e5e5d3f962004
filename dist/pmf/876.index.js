"use strict";
exports.id = 876;
exports.ids = [876];
exports.modules = {

/***/ 5876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CHANGELOG: () => (/* binding */ CHANGELOG),
/* harmony export */   downloadChangelog: () => (/* binding */ downloadChangelog)
/* harmony export */ });
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9438);
/* harmony import */ var _pmf_core_support_values__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _look_up_token_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(456);
/* harmony import */ var _server_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9014);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3756);





const CHANGELOG = { owner: "anthropics", repo: "claude-code", path: "CHANGELOG.md" };
/** The text of Claude Code's changelog. The repository is public, so a token only raises the rate limit. */
async function downloadChangelog(env) {
    const server = (0,_server_js__WEBPACK_IMPORTED_MODULE_0__/* .serverFrom */ .S)(env);
    try {
        const { data } = await new _client_js__WEBPACK_IMPORTED_MODULE_1__.Client((0,_look_up_token_js__WEBPACK_IMPORTED_MODULE_2__/* .findToken */ .f)(env, server), server).octokit.rest.repos.getContent({
            ...CHANGELOG,
            mediaType: { format: "raw" },
        });
        const body = data;
        if (body instanceof ArrayBuffer)
            return Buffer.from(body).toString();
        // A proxy may drop the request for raw text.
        return typeof body === "string" ? body : Buffer.from((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(body, ["content"])) ?? "", "base64").toString();
    }
    catch (error) {
        throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the changelog could not be downloaded from ${server.apiUrl} (${(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}). The old copy is unchanged; try again later.`);
    }
}


/***/ }),

/***/ 3756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Client: () => (/* binding */ Client),
  retrying: () => (/* binding */ retrying)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 21 modules
var utils = __webpack_require__(1845);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(4995);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
;// CONCATENATED MODULE: ./packages/github/src/api/failures.ts

/** The HTTP status of a failed request. Octokit gives 500 for a connection that broke. */
function statusOf(error) {
    return (0,values/* asNumber */.i)((0,values/* valueAt */.fK)(error, ["status"]));
}
/** GraphQL reports a rate limit inside a 200. */
class GraphqlRateLimit extends Error {
    response;
    constructor(response) {
        super("the GraphQL rate limit is used up");
        this.response = response;
    }
}
/** How many seconds GitHub asks us to wait, when the failure is a rate limit. */
function rateLimitWait(error) {
    const status = statusOf(error);
    const isGraphql = error instanceof GraphqlRateLimit;
    if (status !== 403 && status !== 429 && !isGraphql)
        return undefined;
    const header = (name) => Number((0,values/* asText */.e1)((0,values/* valueAt */.fK)(error, ["response", "headers", name])));
    if (header("retry-after") >= 0)
        return header("retry-after");
    if (header("x-ratelimit-remaining") === 0)
        return Math.max(header("x-ratelimit-reset") - Date.now() / 1000, 0) || 0;
    if (error instanceof Error && /secondary rate/i.test(error.message))
        return 60;
    return status === 403 ? undefined : 1;
}
function isForbidden(error) {
    return statusOf(error) === 403 && rateLimitWait(error) === undefined;
}
function isServerFault(error) {
    return (statusOf(error) ?? 0) >= 500 || (error instanceof Error && error.name === "TimeoutError");
}

;// CONCATENATED MODULE: ./packages/github/src/api/client.ts






const REQUEST_TIMEOUT_MS = 30_000;
/** A limit that lasts longer is reported, not waited for. */
const MAX_WAIT_SECONDS = 60;
const BACKOFF = { retries: 2, minTimeout: 200, factor: 4 };
const graphqlAnswer = schemas/* object */.Ikc({
    data: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    errors: schemas/* _default */.Rvf(schemas/* array */.YOg(schemas/* object */.Ikc({
        type: schemas/* optional */.lqM(schemas/* string */.YjP()),
        message: schemas/* string */.YjP(),
        path: schemas/* nullish */.cl6(schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]))),
    })), []),
});
/** Repeats an action after a server fault. It is told the attempt, so that it can look whether the last one took effect. */
function retrying(action, signal) {
    return (0,p_retry/* default */.Ay)(action, { ...BACKOFF, signal, shouldRetry: ({ error }) => isServerFault(error) });
}
/**
 * The one way in which pmf calls GitHub. Every request waits out a short rate limit. All but a POST are repeated after
 * a server fault; whether a POST may be is for its caller to say, with `retrying`.
 */
class Client {
    server;
    deadline;
    octokit;
    constructor(token, server, deadline) {
        this.server = server;
        this.deadline = deadline;
        const quiet = () => undefined;
        const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
        this.octokit = new utils/* GitHub */.gq({ auth: token, baseUrl: server.apiUrl, userAgent: "pmf", log });
        this.octokit.hook.wrap("request", (send, options) => {
            const once = async () => {
                options.request = { ...options.request, signal: deadline ?? AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
                const response = await send(options);
                const errors = (0,values/* asList */.DD)((0,values/* valueAt */.fK)(response.data, ["errors"]));
                if (errors.some((error) => (0,values/* asText */.e1)((0,values/* valueAt */.fK)(error, ["type"]))?.startsWith("RATE_LIMIT")))
                    throw new GraphqlRateLimit(response);
                return response;
            };
            return (0,p_retry/* default */.Ay)(once, {
                ...BACKOFF,
                signal: deadline,
                shouldRetry: async ({ error }) => {
                    const wait = rateLimitWait(error);
                    if (wait === undefined)
                        return options.method !== "POST" && isServerFault(error);
                    return wait <= MAX_WAIT_SECONDS && (0,promises_.setTimeout)(wait * 1000, true, { signal: deadline });
                },
            });
        });
    }
    /** Gives errors beside the data, since one failed alias leaves the other answers good. */
    async graphql(query, variables = {}) {
        const response = await this.octokit.request({
            method: "POST",
            url: this.server.graphqlUrl,
            data: { query, variables },
        });
        const answer = graphqlAnswer.safeParse(response.data);
        if (!answer.success)
            throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`);
        return answer.data;
    }
    /** Tells whether a login is the token's own, be it a person's, an app's or the workflow's. */
    async identity() {
        const viewer = await retrying(() => this.graphql("query { viewer { login } }")).catch(() => undefined);
        const own = (0,values/* asText */.e1)((0,values/* valueAt */.fK)(viewer?.data, ["viewer", "login"])) ?? (await this.#restLogin());
        return (login) => login === own || login === `${own}[bot]`;
    }
    async #restLogin() {
        try {
            return (await this.octokit.rest.users.getAuthenticated()).data.login;
        }
        catch (error) {
            if (isServerFault(error))
                throw error;
            // Only an installation token is refused here, and the workflow's own is by far the likeliest.
            return "github-actions";
        }
    }
}


/***/ }),

/***/ 456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findToken)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** The user's token, from the environment or else from the GitHub CLI. */
function findToken(env, server) {
    const given = env.GH_TOKEN?.trim() || env.GITHUB_TOKEN?.trim();
    if (given)
        return given;
    const gh = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("gh", ["auth", "token", "--hostname", new URL(server.webUrl).host], {
        env,
        encoding: "utf8",
        timeout: 1500,
    });
    return gh.status === 0 ? gh.stdout.trim() || undefined : undefined;
}


/***/ }),

/***/ 9014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ serverFrom),
/* harmony export */   o: () => (/* binding */ readRepositoryName)
/* harmony export */ });
/* harmony import */ var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9438);

function serverFrom(env) {
    const address = (name, otherwise) => {
        const url = env[name] || otherwise;
        if (!URL.canParse(url))
            throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is not a URL. Set it to an address such as ${otherwise}, or unset it.`);
        return url.replace(/\/$/, "");
    };
    const webUrl = address("GITHUB_SERVER_URL", "https://github.com");
    const apiUrl = address("GITHUB_API_URL", webUrl === "https://github.com" ? "https://api.github.com" : `${webUrl}/api/v3`);
    // On Enterprise Server, REST is under /api/v3 and GraphQL beside it.
    return { webUrl, apiUrl, graphqlUrl: address("GITHUB_GRAPHQL_URL", `${apiUrl.replace(/\/v3$/, "")}/graphql`) };
}
function readRepositoryName(text) {
    const [, owner, repo] = /^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(text ?? "") ?? [];
    return owner === undefined || repo === undefined ? undefined : { owner, repo };
}


/***/ })

};
;