"use strict";
exports.id = 4;
exports.ids = [4];
exports.modules = {

/***/ 4959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ writeCache),
/* harmony export */   x: () => (/* binding */ readCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** A cache only saves time, so one that is absent or damaged is simply empty. */
function readCache(location, schema) {
    try {
        return location === undefined ? undefined : schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location, "utf8"))).data;
    }
    catch {
        return undefined;
    }
}
function writeCache(location, data) {
    if (location === undefined)
        return;
    try {
        // Not writeWhole: waiting for the disk would cost more than losing a cache does.
        const temporary = `${location}.${process.pid}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary, JSON.stringify(data), { flag: "wx" });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, location);
    }
    catch {
        // A read-only .git costs the next run some time, and nothing else.
    }
}


/***/ }),

/***/ 7004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gitHubLookUp: () => (/* binding */ gitHubLookUp)
});

// EXTERNAL MODULE: ./packages/core/src/git/git.ts
var git = __webpack_require__(330);
// EXTERNAL MODULE: ./packages/core/src/store/private-cache.ts
var private_cache = __webpack_require__(4959);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/github/src/server.ts
var src_server = __webpack_require__(9014);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/github/src/look-up/by-git.ts

/** Without a token: GitHub keeps a ref for every pull request, and git may list them. */
async function askGit(git, remote, numbers, signal) {
    const { ok, stdout, complaint } = await git.start(["ls-remote", "--", remote, "refs/pull/*/head"], { signal });
    const existing = new Set([...stdout.toString().matchAll(/\trefs\/pull\/(\d+)\/head$/gm)].map((match) => Number(match[1])));
    const answerFor = (number) => {
        if (!ok)
            return { is: "unknown", reason: `git ls-remote failed: ${(0,words/* clip */.$Q)(complaint, 200)}` };
        // A mirror, or a host that is not GitHub, has no such refs at all.
        if (existing.size === 0)
            return { is: "unknown", reason: "the remote lists no pull requests; set GH_TOKEN to ask GitHub" };
        return { is: existing.has(number) ? "exists" : "missing" };
    };
    return new Map(numbers.map((number) => [number, answerFor(number)]));
}

;// CONCATENATED MODULE: ./packages/github/src/look-up/locate.ts

/** Says where a reference points, or why nobody can tell. */
function locator(server, git, ownName) {
    const { host, hostname } = new URL(server.webUrl);
    const remotes = git ? remotesOf(git, hostname) : [];
    const keyOf = ({ owner, repo }) => `${host}/${owner}/${repo}`.toLowerCase();
    const named = (name, otherwise = `${server.webUrl}/${name.owner}/${name.repo}.git`) => ({
        key: keyOf(name),
        name,
        remote: remotes.find((remote) => remote.name && keyOf(remote.name) === keyOf(name))?.remote ?? otherwise,
    });
    // A fork's own numbers must not block a commit, so upstream comes before origin.
    const main = remotes.find(({ remote }) => remote === "upstream") ?? remotes.find(({ remote }) => remote === "origin");
    const name = (0,src_server/* readRepositoryName */.o)(ownName) ?? main?.name;
    // A remote whose URL gives no name, such as a mirror or an SSH alias, is taken to be ours.
    const ours = name
        ? named(name, main?.name ? undefined : main?.remote)
        : main && { key: main.url, remote: main.remote };
    return (ref) => {
        if (ref.host !== undefined && ref.host !== host)
            return "the pull request is on another server";
        if (ref.repository === undefined)
            return ours ?? "the repository has no remote; set repository in .pmf.yml";
        const other = (0,src_server/* readRepositoryName */.o)(ref.repository.includes("/") ? ref.repository : `${name?.owner ?? ""}/${ref.repository}`);
        if (!other)
            return "the other repository's OWNER/NAME is not known";
        return ours?.key === keyOf(other) ? ours : named(other);
    };
}
function remotesOf(git, hostname) {
    const settings = git.ask(["config", "--get-regexp", String.raw `^remote\..*\.url$`]) ?? "";
    return [...settings.matchAll(/^remote\.(\S+)\.url (.+)$/gm)].map(([, remote = "", url = ""]) => {
        const [, host, path] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(url) ?? [];
        // The URL becomes a key of the cache, which must hold no password.
        return {
            remote,
            url: url.replace(/\/\/[^@/]+@/, "//"),
            name: host?.toLowerCase() === hostname ? (0,src_server/* readRepositoryName */.o)(path) : undefined,
        };
    });
}

// EXTERNAL MODULE: ./packages/github/src/look-up/token.ts
var look_up_token = __webpack_require__(456);
;// CONCATENATED MODULE: ./packages/github/src/look-up/look-up.ts









/** GraphQL's numbers have 32 bits, so no pull request has a larger one. */
const MAX_NUMBER = 2 ** 31 - 1;
const GIT_TIMEOUT_MS = 30_000;
const knownNumbers = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* number */.aig()));
/** Looks pull requests up on GitHub. It does nothing until it is first asked. */
function gitHubLookUp({ repository, config, env, token: givenToken, patienceMs }) {
    const server = (0,memo/* lazy */.R)(() => (0,src_server/* serverFrom */.S)(env));
    const deadline = (0,memo/* lazy */.R)(() => (patienceMs === undefined ? undefined : AbortSignal.timeout(patienceMs)));
    const token = (0,memo/* lazy */.R)(() => givenToken || (0,look_up_token/* findToken */.f)(env, server()));
    const locate = (0,memo/* lazy */.R)(() => locator(server(), repository.checkout?.git, config.repository ?? env.GITHUB_REPOSITORY));
    const cacheFile = repository.privatePath("pull-requests.json");
    const ask = async ({ name, remote }, numbers) => {
        const signal = deadline();
        const secret = name && token();
        if (!name || !secret)
            return askGit(new git/* Git */.T(repository.root), remote, numbers, signal ?? AbortSignal.timeout(GIT_TIMEOUT_MS));
        // Octokit is slow to load, and most runs never get here.
        const [{ Client }, { askGraphql }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(367), __webpack_require__.e(756)]).then(__webpack_require__.bind(__webpack_require__, 3756)), Promise.all(/* import() */[__webpack_require__.e(367), __webpack_require__.e(468)]).then(__webpack_require__.bind(__webpack_require__, 1468))]);
        return askGraphql(new Client(secret, server(), signal), name, numbers);
    };
    return async (refs) => {
        // A pull request is never deleted, so only "exists" is worth keeping.
        const known = new Map(Object.entries((0,private_cache/* readCache */.x)(cacheFile, knownNumbers) ?? {}).map(([key, numbers]) => [key, new Set(numbers)]));
        const answers = new Map();
        const open = [];
        for (const ref of refs) {
            const location = locate()(ref);
            if (typeof location === "string")
                answers.set(ref, { is: "unknown", reason: location });
            else if (ref.number < 1 || ref.number > MAX_NUMBER)
                answers.set(ref, { is: "missing" });
            else if (known.get(location.key)?.has(ref.number))
                answers.set(ref, { is: "exists" });
            else
                open.push({ ref, location });
        }
        for (const [key, group] of (0,lists/* groupBy */.$z)(open, ({ location }) => location.key)) {
            const found = group[0] && (await ask(group[0].location, (0,lists/* unique */.Am)(group.map(({ ref }) => ref.number))));
            for (const { ref } of group) {
                const answer = found?.get(ref.number);
                if (answer)
                    answers.set(ref, answer);
                if (answer?.is === "exists")
                    known.set(key, (known.get(key) ?? new Set()).add(ref.number));
            }
        }
        if (open.some(({ ref }) => answers.get(ref)?.is === "exists")) {
            (0,private_cache/* writeCache */.a)(cacheFile, Object.fromEntries([...known].map(([key, numbers]) => [key, [...numbers]])));
        }
        return refs.map((ref) => answers.get(ref) ?? { is: "unknown", reason: "the look-up gave no answer" });
    };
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