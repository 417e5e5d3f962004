exports.id = 353;
exports.ids = [353];
exports.modules = {

/***/ 298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'
const REGEX_TEST_BLANK_LINE = /^\s+$/
const REGEX_INVALID_TRAILING_BACKSLASH = /(?:[^\\]|^)\\$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g
// /foo,
// ./foo,
// ../foo,
// .
// ..
const REGEX_TEST_INVALID_PATH = /^\.*\/|^\.+$/

const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) =>
  Object.defineProperty(object, key, {value})

const REGEX_REGEXP_RANGE = /([0-z])-([0-z])/g

const RETURN_FALSE = () => false

// Sanitize the range of a regular expression
// The cases are complicated, see test cases for details
const sanitizeRange = range => range.replace(
  REGEX_REGEXP_RANGE,
  (match, from, to) => from.charCodeAt(0) <= to.charCodeAt(0)
    ? match
    // Invalid range (out of order) which is ok for gitignore rules but
    //   fatal for JavaScript regular expression, so eliminate it.
    : EMPTY
)

// See fixtures #59
const cleanRangeBackSlash = slashes => {
  const {length} = slashes
  return slashes.slice(0, length - length % 2)
}

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
const REPLACERS = [

  [
    // remove BOM
    // TODO:
    // Other similar zero-width characters?
    /^\uFEFF/,
    () => EMPTY
  ],

  // > Trailing spaces are ignored unless they are quoted with backslash ("\")
  [
    // (a\ ) -> (a )
    // (a  ) -> (a)
    // (a ) -> (a)
    // (a \ ) -> (a  )
    /((?:\\\\)*?)(\\?\s+)$/,
    (_, m1, m2) => m1 + (
      m2.indexOf('\\') === 0
        ? SPACE
        : EMPTY
    )
  ],

  // replace (\ ) with ' '
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    /(\\+?)\s/g,
    (_, m1) => {
      const {length} = m1
      return m1.slice(0, length - length % 2) + SPACE
    }
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^'
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/'
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*\\\*\\\*\\\//,

    // '**/foo' <-> 'foo'
    () => '^(?:.*\\/)?'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    /^(?=[^^])/,
    function startingReplacer () {
      // If has a slash `/` at the beginning or middle
      return !/\/(?!$)/.test(this)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/
      // > A slash followed by two consecutive asterisks then a slash matches
      // >   zero or more directories.
      // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
      // '/**/'
      ? '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder
      : '\\/.+'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\]+)(\\\*)+(?=.+)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    (_, p1, p2) => {
      // 1.
      // > An asterisk "*" matches anything except a slash.
      // 2.
      // > Other consecutive asterisks are considered regular asterisks
      // > and will match according to the previous rules.
      const unescaped = p2.replace(/\\\*/g, '[^\\/]*')
      return p1 + unescaped
    }
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE
  ],

  [
    // > The range notation, e.g. [a-zA-Z],
    // > can be used to match one of the characters in a range.

    // `\` is escaped by step 3
    /(\\)?\[([^\]/]*?)(\\*)($|\])/g,
    (match, leadEscape, range, endEscape, close) => leadEscape === ESCAPE
      // '\\[bar]' -> '\\\\[bar\\]'
      ? `\\[${range}${cleanRangeBackSlash(endEscape)}${close}`
      : close === ']'
        ? endEscape.length % 2 === 0
          // A normal case, and it is a range notation
          // '[bar]'
          // '[bar\\\\]'
          ? `[${sanitizeRange(range)}${endEscape}]`
          // Invalid range notaton
          // '[bar\\]' -> '[bar\\\\]'
          : '[]'
        : '[]'
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    /(?:[^*])$/,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    match => /\/$/.test(match)
      // foo/ will not match 'foo'
      ? `${match}$`
      // foo matches 'foo' and 'foo/'
      : `${match}(?=$|\\/$)`
  ],

  // trailing wildcard
  [
    /(\^|\\\/)?\\\*$/,
    (_, p1) => {
      const prefix = p1
        // '\^':
        // '/*' does not match EMPTY
        // '/*' does not match everything

        // '\\\/':
        // 'abc/*' does not match 'abc/'
        ? `${p1}[^/]+`

        // 'a*' matches 'a'
        // 'a*' matches 'aa'
        : '[^/]*'

      return `${prefix}(?=$|\\/$)`
    }
  ],
]

// A simple cache, because an ignore rule only has only one certain meaning
const regexCache = Object.create(null)

// @param {pattern}
const makeRegex = (pattern, ignoreCase) => {
  let source = regexCache[pattern]

  if (!source) {
    source = REPLACERS.reduce(
      (prev, [matcher, replacer]) =>
        prev.replace(matcher, replacer.bind(pattern)),
      pattern
    )
    regexCache[pattern] = source
  }

  return ignoreCase
    ? new RegExp(source, 'i')
    : new RegExp(source)
}

const isString = subject => typeof subject === 'string'

// > A blank line matches no files, so it can serve as a separator for readability.
const checkPattern = pattern => pattern
  && isString(pattern)
  && !REGEX_TEST_BLANK_LINE.test(pattern)
  && !REGEX_INVALID_TRAILING_BACKSLASH.test(pattern)

  // > A line starting with # serves as a comment.
  && pattern.indexOf('#') !== 0

const splitPattern = pattern => pattern.split(REGEX_SPLITALL_CRLF)

class IgnoreRule {
  constructor (
    origin,
    pattern,
    negative,
    regex
  ) {
    this.origin = origin
    this.pattern = pattern
    this.negative = negative
    this.regex = regex
  }
}

const createRule = (pattern, ignoreCase) => {
  const origin = pattern
  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (pattern.indexOf('!') === 0) {
    negative = true
    pattern = pattern.substr(1)
  }

  pattern = pattern
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regex = makeRegex(pattern, ignoreCase)

  return new IgnoreRule(
    origin,
    pattern,
    negative,
    regex
  )
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

const isNotRelative = path => REGEX_TEST_INVALID_PATH.test(path)

checkPath.isNotRelative = isNotRelative
checkPath.convert = p => p

class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = []
    this._ignoreCase = ignoreCase
    this._allowRelativePaths = allowRelativePaths
    this._initCache()
  }

  _initCache () {
    this._ignoreCache = Object.create(null)
    this._testCache = Object.create(null)
  }

  _addPattern (pattern) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules)
      this._added = true
      return
    }

    if (checkPattern(pattern)) {
      const rule = createRule(pattern, this._ignoreCase)
      this._added = true
      this._rules.push(rule)
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false

    makeArray(
      isString(pattern)
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._addPattern, this)

    // Some rules have just added to the ignore,
    // making the behavior changed.
    if (this._added) {
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  //          |           ignored : unignored
  // negative |   0:0   |   0:1   |   1:0   |   1:1
  // -------- | ------- | ------- | ------- | --------
  //     0    |  TEST   |  TEST   |  SKIP   |    X
  //     1    |  TESTIF |  SKIP   |  TEST   |    X

  // - SKIP: always skip
  // - TEST: always test
  // - TESTIF: only test if checkUnignored
  // - X: that never happen

  // @param {boolean} whether should check if the path is unignored,
  //   setting `checkUnignored` to `false` could reduce additional
  //   path matching.

  // @returns {TestResult} true if a file is ignored
  _testOne (path, checkUnignored) {
    let ignored = false
    let unignored = false

    this._rules.forEach(rule => {
      const {negative} = rule
      if (
        unignored === negative && ignored !== unignored
        || negative && !ignored && !unignored && !checkUnignored
      ) {
        return
      }

      const matched = rule.regex.test(path)

      if (matched) {
        ignored = !negative
        unignored = negative
      }
    })

    return {
      ignored,
      unignored
    }
  }

  // @returns {TestResult}
  _test (originalPath, cache, checkUnignored, slices) {
    const path = originalPath
      // Supports nullable path
      && checkPath.convert(originalPath)

    checkPath(
      path,
      originalPath,
      this._allowRelativePaths
        ? RETURN_FALSE
        : throwError
    )

    return this._t(path, cache, checkUnignored, slices)
  }

  _t (path, cache, checkUnignored, slices) {
    if (path in cache) {
      return cache[path]
    }

    if (!slices) {
      // path/to/a.js
      // ['path', 'to', 'a.js']
      slices = path.split(SLASH)
    }

    slices.pop()

    // If the path has no parent directory, just test it
    if (!slices.length) {
      return cache[path] = this._testOne(path, checkUnignored)
    }

    const parent = this._t(
      slices.join(SLASH) + SLASH,
      cache,
      checkUnignored,
      slices
    )

    // If the path contains a parent directory, check the parent first
    return cache[path] = parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._testOne(path, checkUnignored)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, false).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, true)
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(path && checkPath.convert(path), path, RETURN_FALSE)

factory.isPathValid = isPathValid

// Fixes typescript
factory.default = factory

module.exports = factory

// Windows
// --------------------------------------------------------------
/* istanbul ignore if */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && (
    process.env && process.env.IGNORE_TEST_WIN32
    || process.platform === 'win32'
  )
) {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGIX_IS_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGIX_IS_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


/***/ }),

/***/ 9212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/settings.ts
var claude_settings = __webpack_require__(1638);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs_packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/parse/source-file.ts
var source_file = __webpack_require__(7319);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/hook-scripts.ts
var hook_scripts = __webpack_require__(3386);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/scopes.ts
var scopes = __webpack_require__(961);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/hook-not-installed.ts





const installers = (0,scopes/* packFiles */.Po)(({ installers: listed }) => listed?.map(({ file }) => file));
const hooksToInstall = (0,rule/* each */.__)(installers, ({ file, pack }, context) => (0,hook_scripts/* hookScripts */.gY)(pack, context).map((path) => ({ subject: path, path, pack, installer: file })));
const hookNotInstalled = (0,scopes/* definePackRule */.N8)({
    code: "HOOK_NOT_INSTALLED",
    severity: "error",
    summary: "Every installer copies every hook.",
    details: "Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",
    appliesTo: hooksToInstall,
    prepare: (items, { host }) => host.scripts.load(items.map(({ installer }) => installer)),
    check: ({ path, pack, installer }, context) => {
        const summary = (0,hook_scripts/* summaryOf */.YG)(installer, context);
        if (summary instanceof rule/* Skip */.MO)
            return rule/* Skip */.MO.ofItem(summary.reason, installer.path);
        const name = (0,parse_paths/* nameOf */.Vb)(path);
        const mapping = (0,hook_scripts/* mappingOf */.GS)(pack, installer, context);
        const hookNames = (0,hook_scripts/* hookScripts */.gY)(pack, context).map(parse_paths/* nameOf */.Vb);
        const named = summary.scriptNames.filter(({ text }) => hookNames.includes((0,parse_paths/* nameOf */.Vb)(text)));
        const at = (0,source_file/* lineIn */.Wg)(installer.path, mapping?.line ?? named.at(-1)?.line);
        const installedAs = mapping?.names.get(name);
        if (installedAs !== undefined) {
            const wiredAs = (0,hook_scripts/* wiredScripts */.Gc)(context).flatMap((item) => item instanceof rule/* Skip */.MO || item.pack !== pack || "path" in item.script ? [] : item.script.installedAs);
            const wanted = wiredAs.find((wired) => wired !== installedAs && (0,hook_scripts/* sourceOfInstalled */.$d)(wired, pack, context) === path);
            const message = `this installs ${name} as ${installedAs}, but the settings run ${wanted ?? ""}`;
            return wanted === undefined ? [] : [{ item: installer.path, at, message, hint: "Use one name in both." }];
        }
        if (summary.copiesHookFolder || (!mapping && named.some(({ text }) => (0,parse_paths/* nameOf */.Vb)(text) === name)))
            return [];
        if (mapping ? !mapping.isWhole : named.length === 0)
            return rule/* Skip */.MO.ofItem("the installer does not name its hooks in a literal", installer.path);
        const severity = pack.layout.installers?.find(({ file }) => file === installer.path)?.only_updates
            ? "warning"
            : undefined;
        return [
            {
                item: installer.path,
                severity,
                at,
                message: `${installer.path} does not install ${name}`,
                hint: "Copy it there too, or delete the hook.",
            },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/copies.ts




function copiesOf(kind) {
    return (0,rule/* each */.__)((0,scopes/* packFiles */.Po)((layout) => [layout[kind]?.file]), (target, { project }) => {
        const { layout } = target.pack;
        const file = project.tree.read(layout.settings?.[0] ?? "");
        const original = file && (0,claude_settings/* settingsIn */.RV)(file);
        return [
            original
                ? { ...target, name: layout[kind]?.name ?? "", original }
                : new rule/* Skip */.MO("the settings file is not valid", target.subject),
        ];
    });
}
/** What the function returns, unless one of its gaps leaves that open. */
function literalIn({ file, name }, context, matters) {
    const summary = (0,hook_scripts/* summaryOf */.YG)(file, context);
    if (summary instanceof rule/* Skip */.MO)
        return summary;
    const literal = summary.values[name];
    return literal && !literal.gaps.some(matters)
        ? literal
        : new rule/* Skip */.MO("the installer does not keep its copy as a literal");
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-hooks-drift.ts







function describe({ matcher, data }) {
    const timeout = (0,values/* asNumber */.i)(data.timeout);
    const what = (0,values/* asText */.e1)(data.command) ?? (0,values/* asText */.e1)(data.prompt) ?? (0,values/* asText */.e1)(data.url) ?? (0,values/* asText */.e1)(data.type) ?? "";
    return `"${what}"${matcher && ` on ${matcher}`}${timeout === undefined ? "" : ` with timeout ${timeout}`}`;
}
const installerHooksDrift = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_HOOKS_DRIFT",
    severity: "error",
    summary: "An installer's copy of the hooks matches the settings.",
    details: "The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",
    appliesTo: copiesOf("hooks_copy"),
    prepare: (copies, { host }) => host.scripts.load(copies.map(({ file }) => file)),
    check: (copy, context) => {
        const literal = literalIn(copy, context, () => true);
        if (literal instanceof rule/* Skip */.MO)
            return literal;
        const [ours, theirs] = [(0,claude_settings/* handlersIn */.tp)(literal.value), copy.original.handlers];
        return (0,lists/* unique */.Am)([...theirs, ...ours].map(({ event }) => event)).flatMap((event) => {
            const [here = [], there = []] = [ours, theirs].map((handlers) => handlers.filter((handler) => handler.event === event).map(describe));
            const differences = [
                ...there.filter((one) => !here.includes(one)).map((one) => `lacks ${one}`),
                ...here.filter((one) => !there.includes(one)).map((one) => `adds ${one}`),
            ];
            const message = `for ${event}, ${copy.name} ${differences.join(" and ")}`;
            return differences.length > 0
                ? {
                    item: event,
                    at: (0,source_file/* lineIn */.Wg)(copy.path, literal.line),
                    message,
                    hint: `Make it match ${copy.original.file.path}.`,
                }
                : [];
        });
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-syntax.ts



const installerSources = (0,scopes/* packFiles */.Po)(({ installers = [], installer_sources, hooks_copy, permissions_copy }, _pack, { project }) => [
    ...installers.map(({ file }) => file),
    hooks_copy?.file,
    permissions_copy?.file,
    ...(0,packs_packs/* filesMatching */.NP)(project.tree, installer_sources),
]);
const installerSyntax = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_SYNTAX",
    severity: "error",
    summary: "Every file of an installer parses.",
    details: "The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",
    appliesTo: installerSources,
    prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
    check: ({ file }, context) => (0,hook_scripts/* syntaxProblems */.uf)(file, context),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-path-missing.ts





const MODULE_ENDINGS = ["", ".js", ".json", ".cjs", ".mjs", "/index.js"];
/** A pack need not have every installer of its layout, so only losing one is a finding. */
function deletedInstallers(context) {
    const { project: { tree }, change, } = context;
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { installers = [] } }) => {
        // One that another installer requires is reported there.
        const required = installers.flatMap(({ file, requires = [] }) => (tree.hasFile(file) ? requires : []));
        return installers
            .filter(({ file }) => change?.before.tree.hasFile(file) && !tree.hasFile(file) && !required.includes(file))
            .map(({ file }) => ({ subject: file, path: file }));
    });
}
const installerPathMissing = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_PATH_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "Every path that an installer needs exists.",
    details: "Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",
    appliesTo: (context) => [...installerSources(context), ...deletedInstallers(context)],
    prepare: (items, { host }) => host.scripts.load(items.flatMap((item) => ("file" in item ? item.file : []))),
    check: (item, { project: { tree }, host }) => {
        if (!("file" in item))
            return [
                {
                    at: (0,source_file/* lineIn */.Wg)(item.path),
                    message: "the change deletes this installer",
                    hint: "Restore it, or take it out of the layout's `installers`.",
                },
            ];
        const { file, pack } = item;
        const required = pack.layout.installers?.find((installer) => installer.file === file.path)?.requires ?? [];
        const summary = host.scripts.summaryOf(file);
        if (typeof summary === "string" && required.length === 0)
            return new rule/* Skip */.MO(summary);
        const imported = (typeof summary === "string" ? [] : summary.imports).map(({ text, line }) => ({
            path: (0,parse_paths/* treePath */.ON)(text, (0,parse_paths/* folderOf */.yS)(file.path)) ?? text,
            line,
        }));
        const absentImports = imported.filter(({ path }) => !MODULE_ENDINGS.some((ending) => tree.hasFile(path + ending)));
        const isImported = (path) => absentImports.some((module) => MODULE_ENDINGS.some((ending) => module.path + ending === path));
        return [
            ...absentImports,
            ...required.filter((path) => !tree.has(path) && !isImported(path)).map((path) => ({ path, line: 1 })),
        ].map(({ path, line }) => ({
            item: path,
            at: (0,source_file/* lineIn */.Wg)(file.path, line),
            message: `the installer needs ${path}, which does not exist`,
            hint: "Restore it, or change the installer and the layout.",
        }));
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/installer/installer-permissions-drift.ts






const baseRules = (permissions) => permissions.filter(({ rule }) => !rule.startsWith("Skill(")).map(({ list, rule }) => `${list} ${rule}`);
const installerPermissionsDrift = (0,scopes/* definePackRule */.N8)({
    code: "INSTALLER_PERMISSIONS_DRIFT",
    severity: "warning",
    summary: "An installer's copy of the permissions matches the settings.",
    details: "The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(…)` entries, which it may spread into the list.",
    appliesTo: copiesOf("permissions_copy"),
    prepare: (copies, { host }) => host.scripts.load(copies.map(({ file }) => file)),
    check: (copy, context) => {
        const literal = literalIn(copy, context, (gap) => gap === "" || gap === "permissions");
        if (literal instanceof rule/* Skip */.MO)
            return literal;
        const { permissions } = (0,values/* asObject */.eB)(literal.value);
        if (!Array.isArray((0,values/* asObject */.eB)(permissions).allow))
            return new rule/* Skip */.MO("the installer does not keep its copy as a literal");
        const [here, there] = [baseRules((0,claude_settings/* permissionsIn */.U7)(permissions)), baseRules(copy.original.permissions)];
        const problem = (verb) => (item) => ({
            item,
            at: (0,source_file/* lineIn */.Wg)(copy.path, literal.line),
            message: `${copy.name} ${verb} the rule ${item}`,
            hint: `Make it match ${copy.original.file.path}.`,
        });
        return [
            ...there.filter((rule) => !here.includes(rule)).map(problem("lacks")),
            ...here.filter((rule) => !there.includes(rule)).map(problem("adds")),
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/checks/packs/rules/listings.ts
var listings = __webpack_require__(3125);
// EXTERNAL MODULE: ./packages/core/src/engine/fix.ts + 1 modules
var fix = __webpack_require__(6561);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/plugins.ts
var claude_plugins = __webpack_require__(6923);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var markdown = __webpack_require__(4072);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/counts.ts






// Between a number and its noun there may be HTML comments, tags, emphasis and white space.
const MARKUP = String.raw `(?:\s|\*|<[^<>]{0,120}>){1,12}`;
const CLAIM = new RegExp(String.raw `(?<![\w.,#/~+\u2013-])(\d{1,5})${MARKUP}(skills|agents)\b(?!-|/)`, "gi");
const PART_BEFORE = /\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i;
const LABELLED = /^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'’`-]{1,40}(?::| [—–-])\s*$/;
const PART_AFTER = /^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i;
const DONE_TO_THEM = /^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i;
const MODEL_BEFORE = /\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i;
const OTHER_TIME = /\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i;
const HAS = /(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i;
const FILLER = /(?: (?:now|currently|also|only|already|still))+$/i;
const SELF = /\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i;
const THE_PACK = /^(?:(?:this|our|the|an?) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection|toolkit)(?: with| of)?)?$/i;
/** What may follow a total: the end of its sentence, or the next figure. */
const NOTHING_MORE = /^(?: in (?:all|total)| total)?(?:[.!]?\s*$|[.!] |,? (?:and |[+·|] |\()?\d)/i;
const EARLIER_FIGURES = /(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i;
const HTML_HEADING = /<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi;
const HISTORY_TITLE = /\b(?:change ?log|history|what['’]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(—–-])|\d{4}-\d\d)/i;
/** A file with more is a table of figures. */
const MAX_COUNTS = 1000;
function hasTooManyCounts({ text }) {
    return (text.match(CLAIM)?.length ?? 0) > MAX_COUNTS;
}
const bare = (text) => text.replace(/<[^<>]*>|\*/g, "");
/** Each heading, and whether it lies in a section about other versions than the present one. */
const headingsIn = (0,memo/* memo */.ph)((file) => {
    let historyLevel = Infinity;
    const headings = [
        ...(0,markdown/* markdownOf */.R)(file).headings.map(({ start, headingLevel, text }) => ({ index: start, level: headingLevel, text })),
        ...[...file.text.matchAll(HTML_HEADING)].flatMap(({ index, 1: level, 2: text = "" }) => (0,code_regions/* isFenced */.i3)(file, index) ? [] : { index, level: Number(level), text }),
    ];
    return headings
        .sort((a, b) => a.index - b.index)
        .map(({ index, level, text }) => {
        const title = bare(text.slice(0, 200));
        if (level <= historyLevel)
            historyLevel = HISTORY_TITLE.test(title) ? level : Infinity;
        return { offset: index, title, isHistory: historyLevel < Infinity };
    });
});
/** What the file calls the thing that it describes. */
function titleOf(file) {
    return headingsIn(file)[0]?.title ?? "";
}
/** Whose total a number is, by the words of its sentence before it. */
function attribution(sentence, after, isTotal) {
    const lead = sentence.replace(EARLIER_FIGURES, "").replace(/^\W+/, "").trimEnd();
    const subject = lead.replace(HAS, "").replace(FILLER, "");
    const isSelf = SELF.test(subject);
    const isName = !isSelf && HAS.test(lead) && /[A-Z`\]]/.test(subject);
    const isOfWhole = isName || (lead !== "" && THE_PACK.test(subject)) || /^total\W*$/i.test(lead);
    return {
        isCertain: isTotal || isName || (isSelf && HAS.test(lead)),
        owner: isName ? subject : undefined,
        proof: isOfWhole && NOTHING_MORE.test(after) ? "total" : isOfWhole || isTotal || lead === "" ? "likely" : undefined,
    };
}
const COUNT_CLAIMS = {
    name: "counts and their proof",
    schema: schemas/* array */.YOg(schemas/* object */.Ikc({
        of: schemas/* enum */.k5n(["skills", "agents"]),
        digits: schemas/* string */.YjP(),
        offset: schemas/* number */.aig(),
        nearby: schemas/* string */.YjP(),
        isCertain: schemas/* boolean */.zMY(),
        owner: schemas/* optional */.lqM(schemas/* string */.YjP()),
        proof: schemas/* optional */.lqM(schemas/* enum */.k5n(["total", "likely"])),
        isListed: schemas/* boolean */.zMY(),
    })),
};
const countClaimsIn = (0,memo/* memo */.ph)((file) => file.derive(COUNT_CLAIMS, () => (0,lists/* uniqueBy */.pD)([...markedClaims(file), ...claimsInProse(file)], ({ offset }) => String(offset))));
/** A comment that names the number after it, such as `<!-- skill_count -->`, leaves no doubt. */
function markedClaims({ text }) {
    return [
        ...text.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi),
    ].map(({ index, 0: whole, 1: noun = "", 2: digits = "" }) => ({
        of: noun.toLowerCase() === "skill" ? "skills" : "agents",
        digits,
        offset: index + whole.length - digits.length,
        nearby: "",
        isCertain: true,
        proof: "total",
        isListed: false,
    }));
}
/** In a list, the nearest paragraph above may stand for a heading: `**v2.1 highlights:**`. */
function followsVersionLabel(file, offset) {
    const { textBlocks } = (0,markdown/* markdownOf */.R)(file);
    const own = textBlocks.findLastIndex(({ start }) => start <= offset);
    const label = textBlocks[own]?.listDepth
        ? textBlocks.slice(0, own).findLast(({ listDepth }) => listDepth === 0)
        : textBlocks[own];
    return (/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(label?.text ?? "") &&
        label?.headingLevel === 0);
}
/** Totals, but no subtotal such as "(5 skills)", "Planning: 5 skills" or a table's row, and none of another time. */
function claimsInProse(file) {
    let passed = 0;
    // The claims come in order, so one walk over the headings serves them all.
    const isInHistory = (offset) => {
        const headings = headingsIn(file);
        while ((headings[passed]?.offset ?? Infinity) <= offset)
            passed++;
        return headings[passed - 1]?.isHistory ?? false;
    };
    return [...file.text.matchAll(CLAIM)].flatMap(({ index, 0: whole, 1: digits = "", 2: noun = "" }) => {
        const line = file.lineAt(index);
        const before = bare(file.text.slice(Math.max(file.offsetOf(line), index - 300), index));
        const after = bare(file.text
            .slice(index + whole.length, index + whole.length + 200)
            .split("\n", 1)
            .join());
        const isTotal = /\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(before);
        const isPart = PART_BEFORE.test(before) || LABELLED.test(before) || PART_AFTER.test(after) || /^\s*\|/.test(before);
        const spansText = whole.includes("\n") && !whole.includes("<");
        if ((isPart && !isTotal) || spansText || (0,code_regions/* isFenced */.i3)(file, index))
            return [];
        const sentence = before.split(/[.!?;] /).at(-1) ?? "";
        const isPast = OTHER_TIME.test(sentence) || /^ (?:in|as of|at) (?:v|version |release )\d/i.test(after);
        if (isPast ||
            DONE_TO_THEM.test(after) ||
            MODEL_BEFORE.test(before) ||
            isInHistory(index) ||
            followsVersionLabel(file, index))
            return [];
        const whose = attribution(sentence, after, isTotal);
        // Only the opening of a file speaks of the whole without saying so.
        if (!whose.isCertain && (0,parse_paths/* isMarkdown */.sl)(file.path) && index > (headingsIn(file)[1]?.offset ?? Infinity))
            return [];
        return {
            ...whose,
            of: noun.toLowerCase() === "skills" ? "skills" : "agents",
            digits,
            offset: index,
            nearby: `${before} ${after}`,
            isListed: /^[^.!]*[:(—–]/.test(after),
        };
    });
}

// EXTERNAL MODULE: ./packages/core/src/checks/packs/layouts.ts
var layouts = __webpack_require__(6954);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/count-mismatch.ts











const ROOT_FILES = ["README.md", "CLAUDE.md"];
const wordsOf = (text) => ` ${(text.toLowerCase().match(/[a-z\d]+/g) ?? []).join(" ")} `;
/** Whether a sentence's subject is the repository's own product: one of its packs, or what the file's title names. */
function isOwnName(owner, title, packs) {
    const subject = wordsOf(owner.replace(/^the /i, ""));
    const names = [title, ...packs.flatMap(({ plugin, layout }) => plugin?.names ?? [layout.name])];
    return wordsOf(title).includes(subject) || names.some((name) => subject.includes(wordsOf(name)));
}
function claims(context) {
    const all = (0,scopes/* packsIn */.kg)(context);
    // The root's files speak for what the repository ships, and for its own skills only if it ships none.
    const placed = all.filter(({ layout }) => layout.name !== layouts/* PROJECT_LAYOUT */.$X.name && layout.name !== layouts/* LOOSE_LAYOUT */.u8);
    const shipped = placed.length > 0 ? placed : all.filter(({ layout }) => layout.name === layouts/* LOOSE_LAYOUT */.u8);
    const packsFor = (path) => {
        const naming = all.filter(({ layout, plugin }) => layout.counts?.includes(path) && !(plugin && ROOT_FILES.includes(path)));
        return naming.length > 0 ? naming : shipped.length > 0 ? shipped : all;
    };
    const paths = all.length > 0 ? (0,lists/* unique */.Am)([...ROOT_FILES, ...all.flatMap(({ layout }) => layout.counts ?? [])]) : [];
    return context.project.tree.readAll(paths).flatMap((file) => {
        if (hasTooManyCounts(file))
            return [
                new rule/* Skip */.MO(`${file.path} counts skills or agents more often than the limit of ${MAX_COUNTS} times`, file.path),
            ];
        const packs = packsFor(file.path);
        const isAboutOnePlugin = ({ nearby }) => packs.length > 1 && packs.some(({ plugin }) => plugin?.names.some((name) => nearby.includes(name)));
        const own = countClaimsIn(file)
            .filter((claim) => packs.some((pack) => pack[claim.of].length > 0) && !isAboutOnePlugin(claim))
            .filter(({ owner }) => owner === undefined || isOwnName(owner, titleOf(file), packs));
        return own.map((claim) => ({ ...(0,rule/* fileTarget */.aJ)(file), ...claim, packs }));
    });
}
/** The total, and then the other ways in which authors count it. */
function totalsOf({ packs, of }, context) {
    const plugins = packs.map(({ plugin }) => plugin);
    if ((0,claude_plugins/* mayHideParts */.kB)((0,packs_packs/* packsOf */.m0)(context.project).plugins, plugins))
        return new rule/* Skip */.MO(listings/* INVALID_MANIFEST */.G_);
    let [actual, uncounted] = [0, 0];
    for (const pack of packs) {
        const names = (0,listings/* listedNames */.cr)(pack, of, context);
        if (names instanceof rule/* Skip */.MO)
            return names;
        actual += names.length;
        uncounted += names.filter((name) => pack.layout.uncounted?.includes(name)).length;
    }
    // Authors count copies of one skill once, commands as skills, and sometimes all that the repository has.
    const everywhere = packs.length > 1 || packs[0]?.root === "" ? (0,packs_packs/* packsOf */.m0)(context.project)[of] : [];
    return [
        actual,
        actual - uncounted,
        ...(packs.some(({ layout }) => layout.manifest)
            ? []
            : [
                (0,lists/* unique */.Am)(packs.flatMap((pack) => pack[of].map(({ name }) => name))).length,
                everywhere.length,
                (0,lists/* unique */.Am)(everywhere.map(({ name }) => name)).length,
                of === "skills" ? actual + (0,lists/* sum */.cz)(packs.map(({ commands }) => commands.length)) : actual,
            ]),
    ];
}
const earlierContext = (0,memo/* memo */.ph)(({ change, ...context }) => change && { ...context, project: change.before });
const earlierClaims = (0,memo/* memo */.ph)((earlier) => claims(earlier).filter((claim) => !(claim instanceof rule/* Skip */.MO)));
/** What to write instead, where the number is proved to be the total: by its wording, or by being right until this change. */
function provenTotal(claim, totals, context) {
    const earlier = earlierContext(context);
    const same = (earlier ? earlierClaims(earlier) : []).find(({ path, of, digits, nearby }) => path === claim.path && of === claim.of && digits === claim.digits && nearby === claim.nearby);
    const totalsThen = earlier && same && totalsOf(same, earlier);
    const counting = Array.isArray(totalsThen) ? totalsThen.indexOf(Number(claim.digits)) : -1;
    const isLikely = claim.proof !== undefined && !claim.isListed;
    if (counting >= 0 && isLikely)
        return totals[counting];
    // A figure that stands alone on a layout's own web page is its total.
    const isFigure = !(0,parse_paths/* isMarkdown */.sl)(claim.path) && claim.nearby.trim() === "";
    const repeatsTotal = isLikely &&
        countClaimsIn(claim.file).some(({ proof, of, digits }) => proof === "total" && of === claim.of && digits === claim.digits);
    return claim.proof === "total" || isFigure || repeatsTotal ? totals[0] : undefined;
}
const countMismatch = (0,scopes/* definePackRule */.N8)({
    code: "COUNT_MISMATCH",
    severity: "warning",
    isQuick: true,
    summary: "A stated total of skills or agents is right.",
    details: 'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that a comment marks as the total, that is plainly said of the whole pack, or that was the total until the change. It leaves one whose sentence narrows it down or lists the skills.',
    appliesTo: claims,
    check: (claim, context) => {
        const { file, of, digits, offset } = claim;
        const totals = totalsOf(claim, context);
        if (totals instanceof rule/* Skip */.MO)
            return totals;
        if (totals.includes(Number(digits)))
            return [];
        const [actual = 0] = totals;
        const proven = provenTotal(claim, totals, context);
        return [
            {
                item: of,
                at: file.at(offset),
                message: `this says ${digits} ${of}, but there ${actual === 1 ? "is" : "are"} ${actual}`,
                hint: proven === undefined ? `If it means the total, write ${actual}.` : `Write ${proven}.`,
                fix: proven === undefined ? undefined : (0,fix/* textFix */.NI)(file, [offset], digits, String(proven)),
            },
        ];
    },
});

// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(8780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/versions.ts



const versionFiles = (0,scopes/* packFiles */.Po)(({ version_file }) => [version_file]);
function versionIn(file) {
    const text = file.text.trim();
    return /^\d/.test(text) && valid_default()(text) ? text : undefined;
}
const versions = (0,rule/* each */.__)(versionFiles, (target) => {
    const version = versionIn(target.file);
    return [version === undefined ? new rule/* Skip */.MO("the version file is not valid") : { ...target, version }];
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-invalid.ts



const versionInvalid = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_INVALID",
    severity: "error",
    summary: "The version file holds a semantic version.",
    details: "White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",
    appliesTo: versionFiles,
    check: ({ file }) => versionIn(file)
        ? []
        : [
            {
                at: file.at(0),
                message: `${(0,words/* quote */.hD)(file.text.trim())} is no semantic version`,
                hint: "Write it like 1.3.0.",
            },
        ],
});

// EXTERNAL MODULE: ./packages/core/src/parse/json.ts
var json = __webpack_require__(7275);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-mismatch.ts







const packagePairs = (0,rule/* each */.__)(versions, ({ path, version }, { project }) => {
    const file = project.tree.read((0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(path), "package.json"));
    if (!file)
        return [];
    const { data, fault } = (0,json/* parseJson */.qF)(file);
    const stated = (0,values/* asText */.e1)(data?.version);
    const problem = fault ?? {
        at: (0,json/* jsonPlace */.q1)(file, ["version"]),
        message: `the package's version is ${stated ?? ""}, but ${path} is ${version}`,
        hint: `Set it to ${version}.`,
        fix: (0,fix/* jsonFix */.WV)(file, (document) => document.set(["version"], version)),
    };
    return fault || stated !== undefined ? [{ ...(0,rule/* fileTarget */.aJ)(file), stated, expected: version, problem }] : [];
});
function marketplacePairs(context) {
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ plugin }) => {
        const expected = (0,values/* asText */.e1)(plugin?.manifest && (0,json/* parseJson */.qF)(plugin.manifest).data?.version);
        if (!plugin?.manifest || expected === undefined)
            return [];
        const { path } = plugin.manifest;
        return plugin.entries.flatMap(({ file, keyPath, data }) => {
            const stated = (0,values/* asText */.e1)(data.version);
            const message = `the marketplace says version ${stated ?? ""}, but ${path} says ${expected}`;
            const problem = {
                item: path,
                severity: "warning",
                at: (0,json/* jsonPlace */.q1)(file, [...keyPath, "version"]),
                message,
                hint: "Make them the same, or keep the version in plugin.json alone.",
            };
            return stated === undefined ? [] : { ...(0,rule/* fileTarget */.aJ)(file), stated, expected, problem };
        });
    });
}
const versionMismatch = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_MISMATCH",
    severity: "error",
    summary: "The version is the same wherever it is stated.",
    details: "A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",
    appliesTo: (context) => [...packagePairs(context), ...marketplacePairs(context)],
    check: ({ stated, expected, problem }) => (stated === expected ? [] : [problem]),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-missing.ts


const versionMissing = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_MISSING",
    severity: "error",
    label: "MISSING",
    summary: "The layout's version file exists.",
    details: "Where a layout has a `version_file`, its installers read the version from there, and fail without it.",
    appliesTo: (context) => (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { version_file: path } }) => path === undefined ? [] : { subject: path, path }),
    check: ({ path }, { project }) => project.tree.hasFile(path)
        ? []
        : [{ at: (0,source_file/* lineIn */.Wg)(path), message: `${path} does not exist`, hint: "Add it, with a version such as 1.3.0." }],
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/release/version-tag-mismatch.ts



const versionTagMismatch = (0,scopes/* definePackRule */.N8)({
    code: "VERSION_TAG_MISMATCH",
    severity: "warning",
    summary: "The version file agrees with the latest tag.",
    details: "The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",
    appliesTo: versions,
    check: ({ file, version }, { host }) => {
        const tag = host.history?.latestTag();
        if (tag === undefined)
            return new rule/* Skip */.MO("there is no version tag");
        const message = `${file.path} is ${version}, but the latest tag is ${tag}`;
        return /\d+\.\d+\.\d+.*/.exec(tag)?.[0] === version
            ? []
            : [{ at: file.at(0), message, hint: "Tag the release, or correct the file." }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/agent-ghost.ts


const agentGhost = (0,scopes/* definePackRule */.N8)({
    code: "AGENT_GHOST",
    severity: "error",
    isQuick: true,
    summary: "Every agent that a manifest lists exists.",
    details: "Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",
    ...(0,listings/* ghostCheck */.e2)("agents", "agents"),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/agent-orphan.ts


const agentOrphan = (0,scopes/* definePackRule */.N8)({
    code: "AGENT_ORPHAN",
    severity: "error",
    isQuick: true,
    summary: "Every agent on disk is in the manifest.",
    details: "The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",
    appliesTo: (0,listings/* manifested */.fh)("agents"),
    check: listings/* orphanProblems */.vk,
});

// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var globs = __webpack_require__(3506);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/artifacts.ts





/** Names of Markdown files that hold lists, states or counts, which are better off as JSON. */
const STRUCTURED = /status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i;
/** The files that a skill says it writes, under the convention's heading and in its folder. */
function artifactsOf(file, { folder, heading, schema, migrated = [] }, tree) {
    const { headings } = (0,markdown/* markdownOf */.R)(file);
    const title = headings.find(({ text }) => text.toLowerCase().startsWith(heading.toLowerCase()));
    if (!title)
        return [];
    const start = title.end;
    const section = file.text.slice(start, headings.find((next) => next.start >= start && next.headingLevel <= title.headingLevel)?.start);
    // The schema is often spelled out in one of the skill's references.
    const followsConvention = () => [file, ...tree.readAll(tree.filesUnder((0,parse_paths/* folderOf */.yS)(file.path)))].some(({ text }) => text.includes(schema));
    const kindOf = (path) => {
        if (path.endsWith(".md"))
            return STRUCTURED.test(path) ? "candidate" : "narrative";
        return (0,globs/* pathMatcher */.k)(migrated)(path) || followsConvention() ? "migrated" : "without convention";
    };
    const paths = [
        ...section.matchAll(new RegExp(String.raw `${(0,words/* escapeRegExp */.Nt)(folder)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`, "g")),
    ];
    // Hidden and local files are working state, and a glob names other skills' files.
    const outputs = paths.filter(([path]) => !/\/\.|\.local\.|\/\*\./.test(path.slice(folder.length)));
    return (0,lists/* uniqueBy */.pD)(outputs, ([path]) => path).map(({ index, 0: path }) => ({
        path,
        offset: start + index,
        kind: kindOf(path),
    }));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/artifact-migration-candidate.ts



const skillsWithArtifacts = (0,rule/* each */.__)(scopes/* skills */.HQ, (skill, { project }) => {
    const convention = skill.pack.layout.artifacts;
    return convention ? [{ ...skill, convention, artifacts: artifactsOf(skill.file, convention, project.tree) }] : [];
});
const artifactMigrationCandidate = (0,scopes/* definePackRule */.N8)({
    code: "ARTIFACT_MIGRATION_CANDIDATE",
    severity: "warning",
    summary: "Skills write structured data as JSON, not as Markdown.",
    details: "Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",
    appliesTo: skillsWithArtifacts,
    check: ({ file, artifacts }) => artifacts
        .filter(({ kind }) => kind === "candidate")
        .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `${path} looks like structured data in Markdown`,
        hint: "Write it as a JSON artifact, which tools can read.",
    })),
    tally: (items) => {
        // A skill counts once, under the first kind of output that it has.
        const order = ["candidate", "without convention", "migrated", "narrative"];
        const kinds = items.map(({ artifacts }) => order.find((kind) => artifacts.some((artifact) => artifact.kind === kind)));
        const having = (kind) => kinds.filter((one) => one === kind).length;
        return {
            title: "JSON artifact migration, in skills",
            figures: {
                migrated: having("migrated"),
                candidates: having("candidate"),
                "without the convention": having("without convention"),
                "right as Markdown": having("narrative"),
                "no output": having(),
            },
        };
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/artifact-convention-missing.ts


const artifactConventionMissing = (0,scopes/* definePackRule */.N8)({
    code: "ARTIFACT_CONVENTION_MISSING",
    severity: "warning",
    summary: "A skill that writes JSON follows the pack's convention for it.",
    details: "Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",
    appliesTo: skillsWithArtifacts,
    check: ({ file, artifacts, convention: { schema } }) => artifacts
        .filter(({ kind }) => kind === "without convention")
        .map(({ path, offset }) => ({
        item: path,
        at: file.at(offset),
        message: `the skill writes ${path} without the convention`,
        hint: `Give the file "$schema": "${schema}", and say so in the skill.`,
    })),
});

// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/facts.ts
var facts = __webpack_require__(9008);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/claude/shapes/plugin.ts
var shapes_plugin = __webpack_require__(1383);
// EXTERNAL MODULE: ./packages/core/src/checks/clients/fields.ts
var fields = __webpack_require__(9155);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/manifest.ts
var manifest = __webpack_require__(5389);
;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/manifest-invalid.ts













function allManifests(context) {
    const { tree } = context.project;
    const { marketplaces, plugins } = (0,packs_packs/* packsOf */.m0)(context.project).plugins;
    const as = (shape, file) => file ? [{ ...(0,rule/* fileTarget */.aJ)(file), shape }] : [];
    const absent = (0,scopes/* packsIn */.kg)(context).flatMap(({ layout: { manifest: path } }) => path === undefined || tree.hasFile(path) ? [] : [{ subject: path, path, shape: "profile" }]);
    return [
        ...absent,
        ...(0,listings/* manifests */.LN)(context).flatMap((item) => (item instanceof rule/* Skip */.MO ? [] : as("profile", item.file))),
        ...marketplaces.flatMap((file) => as("marketplace", file)),
        ...plugins.flatMap(({ manifest }) => as("plugin", manifest)),
    ];
}
const PARTS = ["commands", "agents", "skills", "hooks", "outputStyles", "themes"];
const ISSUES = schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])), message: schemas/* string */.YjP() }));
function shapeIssues(file, data, shape) {
    return file.derive({ name: `faults of a ${shape}`, schema: ISSUES }, () => {
        const hasPluginRoot = (0,values/* valueAt */.fK)(data, ["metadata", "pluginRoot"]) !== undefined;
        const entries = shape === "marketplace" ? (0,values/* asList */.DD)(data.plugins).map(values/* asObject */.eB) : [];
        return [
            ...(0,fields/* issuesIn */.sQ)(data, [], (0,shapes_plugin/* manifestShapes */.k)()[shape]),
            ...entries.flatMap(({ source }, n) => (0,fields/* issuesIn */.sQ)(data, ["plugins", n, "source"], (0,shapes_plugin/* sourceShape */.f)(source, hasPluginRoot))),
        ];
    });
}
function* marketplaceIssues(file, data, { project }) {
    yield* shapeIssues(file, data, "marketplace");
    const names = new Set();
    for (const [n, { name }] of (0,values/* asList */.DD)(data.plugins).map(values/* asObject */.eB).entries()) {
        if (typeof name === "string" && names.has(name))
            yield { path: ["plugins", n, "name"], message: `an earlier entry is called ${(0,words/* quote */.hD)(name)} too` };
        names.add(name);
    }
    const renames = (0,values/* asObject */.eB)(data.renames);
    for (const [name, target] of Object.entries(renames))
        if (typeof target === "string" && !names.has(target) && !Object.hasOwn(renames, target))
            yield {
                path: ["renames", name],
                message: `${(0,words/* quote */.hD)(name)} is renamed to ${(0,words/* quote */.hD)(target)}, which no entry is called`,
            };
    for (const { manifest, entries } of (0,packs_packs/* packsOf */.m0)(project).plugins.plugins)
        for (const { keyPath, data: entry } of entries.filter((one) => one.file === file)) {
            const part = PARTS.find((key) => entry[key] !== undefined);
            if (manifest && entry.strict === false && part !== undefined)
                yield {
                    path: [...keyPath, "strict"],
                    message: `with strict: false the entry alone defines the plugin, so it cannot have ${part} while ${manifest.path} exists`,
                };
        }
}
function reservedName(file, { name, author }) {
    if (typeof name !== "string" || !facts/* RESERVED_PLUGIN_NAME */.NQ.test(name) || /anthropic/i.test(JSON.stringify(author ?? "")))
        return [];
    const message = `the name ${(0,words/* quote */.hD)(name)} is reserved for Anthropic, so claude plugin validate refuses it`;
    return [
        {
            item: "reserved name",
            severity: "advisory",
            at: (0,json/* jsonPlace */.q1)(file, ["name"]),
            message,
            hint: "Choose a name that does not start with claude or anthropic.",
        },
    ];
}
const manifestInvalid = (0,scopes/* definePackRule */.N8)({
    code: "MANIFEST_INVALID",
    severity: "error",
    label: "CRITICAL",
    isQuick: true,
    revision: 2,
    summary: "Every manifest parses, and is one that its reader accepts.",
    details: "plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",
    appliesTo: allManifests,
    check: ({ path, file, shape }, context) => {
        if (!file)
            return [{ at: (0,source_file/* lineIn */.Wg)(path), message: "the manifest does not exist", hint: "Restore it." }];
        const { data } = (0,json/* parseJson */.qF)(file);
        if (!data || shape === "profile")
            return [(0,manifest/* faultIn */._8)(file, manifest/* MANIFEST_SHAPES */.Fx[shape]) ?? []].flat();
        const issues = shape === "plugin" ? shapeIssues(file, data, shape) : [...marketplaceIssues(file, data, context)];
        return [
            ...issues.map((issue) => (0,fields/* asProblem */.gr)(issue, (keys) => (0,json/* jsonPlace */.q1)(file, keys), "Correct it, or Claude Code does not load the plugin.")),
            ...(shape === "plugin" ? reservedName(file, data) : []),
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-ghost.ts



const skillGhost = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_GHOST",
    severity: "error",
    isQuick: true,
    revision: 2,
    summary: "Every skill that a manifest lists exists.",
    details: "Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",
    // AGENT_GHOST and HOOK_MISSING have the other two.
    ...(0,listings/* ghostCheck */.e2)("skills", "source", ...claude_plugins/* PART_KINDS */.m.filter((kind) => kind !== "agents" && kind !== "hooks")),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-not-listed.ts




function dueEntries(pack, { file: path, form = "{name}", except = [] }, context) {
    const file = context.project.tree.read(path);
    const names = (0,listings/* listedNames */.cr)(pack, "skills", context);
    if (!file)
        return context.change?.before.tree.hasFile(path) ? [new rule/* Skip */.MO(`${path} does not exist`)] : [];
    if (names instanceof rule/* Skip */.MO)
        return [names];
    const due = names
        .filter((name) => !except.includes(name))
        .map((subject) => {
        const text = form.replaceAll("{name}", () => subject);
        return {
            subject,
            path,
            file,
            text,
            isThere: new RegExp(String.raw `${(0,words/* escapeRegExp */.Nt)(text)}(?![\w-])`).test(file.text),
        };
    });
    const absent = due.filter(({ isThere }) => !isThere).length;
    if (absent <= 10 || absent <= due.length * 0.75)
        return due;
    return [
        {
            ...(0,rule/* fileTarget */.aJ)(file),
            text: `${due.length - absent} of the ${due.length} skills`,
            isThere: false,
            isEmptied: true,
        },
        ...due.flatMap(({ subject, isThere }) => isThere ? [] : new rule/* Skip */.MO(`${path} leaves out most skills, which is reported once`, subject, path)),
    ];
}
const skillNotListed = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_NOT_LISTED",
    severity: "warning",
    summary: "The files that must name every skill do.",
    details: "A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",
    appliesTo: (context) => (0,scopes/* packsIn */.kg)(context).flatMap((pack) => (pack.layout.lists ?? []).flatMap((list) => dueEntries(pack, list, context))),
    check: ({ path, file, text, isThere, isEmptied }) => {
        if (isThere)
            return [];
        const [message, hint] = isEmptied
            ? [
                `this must list every skill, but names only ${text}`,
                "Add the others, or take the file out of the layout's `lists`.",
            ]
            : [`${text} is not listed here`, "Add it."];
        return [{ item: path, at: file.at(0), message, hint }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-orphan.ts








const homeOf = ({ path }) => (0,parse_paths/* folderOf */.yS)((0,parse_paths/* folderOf */.yS)(path));
/** Entries whose source is the marketplace's own folder install only the skills that they name. Elsewhere the list adds to skills/. */
function listsSkillsOneByOne({ root, manifest, entries }) {
    return (!manifest &&
        entries.length > 0 &&
        entries.every(({ file, data }) => homeOf(file) === root && Array.isArray(data.skills)));
}
function marketplaceItems(context) {
    return (0,scopes/* packsIn */.kg)(context).flatMap(({ plugin, skills }) => {
        const path = plugin?.manifest?.path ?? skills[0]?.path;
        if (!plugin || path === undefined)
            return [];
        const nearest = (0,packs_packs/* packsOf */.m0)(context.project).plugins.marketplaces.findLast((file) => (0,parse_paths/* isInside */.FK)(plugin.root, homeOf(file)));
        if (!nearest)
            return [];
        const data = (0,json/* parseJson */.qF)(nearest).data;
        if (!data || !Array.isArray(data.plugins))
            return [new rule/* Skip */.MO(listings/* INVALID_MANIFEST */.G_)];
        const marketplace = nearest.path;
        if (!listsSkillsOneByOne(plugin)) {
            // An entry of its name may fetch it by its address, or offer a built copy of it.
            const isListed = plugin.entries.length > 0 ||
                (0,values/* asList */.DD)(data.plugins).some((entry) => plugin.names.includes((0,values/* asText */.e1)((0,values/* asObject */.eB)(entry).name) ?? ""));
            const isOtherTools = context.project.tree.children(plugin.root).some((name) => /^\.\w+-plugin$/.test(name));
            const isPlugin = plugin.manifest !== undefined || (plugin.root !== homeOf(nearest) && !isOtherTools);
            return isPlugin || isListed
                ? [{ subject: (0,parse_paths/* nameOf */.Vb)(plugin.root) || path, path, what: "plugin", marketplace, isListed }]
                : [];
        }
        const isNamed = (skill) => plugin.declared.some((part) => part.path !== undefined && (0,parse_paths/* isInside */.FK)((0,parse_paths/* folderOf */.yS)(skill.path), part.path));
        return skills.map((skill) => ({
            subject: skill.subject,
            path: skill.path,
            what: "skill",
            marketplace,
            isListed: isNamed(skill),
        }));
    });
}
const skillOrphan = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_ORPHAN",
    severity: "error",
    isQuick: true,
    summary: "Every skill on disk is in the manifest.",
    details: "A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",
    appliesTo: (context) => [...(0,listings/* manifested */.fh)("skills")(context), ...marketplaceItems(context)],
    check: (item, context) => {
        if ("pack" in item)
            return (0,listings/* orphanProblems */.vk)(item, context);
        const message = `the ${item.what} is not listed in ${item.marketplace}`;
        return item.isListed
            ? []
            : [{ severity: "warning", at: (0,source_file/* lineIn */.Wg)(item.path), message, hint: "List it there, so that it can be installed." }];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/rules/skill/skill-permission-missing.ts





const permissionsDue = (0,rule/* each */.__)((0,rule/* where */._M)(scopes/* settings */.W0, ({ pack, path }) => pack.layout.skill_permissions === true && path === pack.layout.settings?.[0]), ({ pack, path, file, permissions }, context) => {
    const names = (0,listings/* listedNames */.cr)(pack, "skills", context);
    const allowed = new Set(permissions.filter(({ list }) => list === "allow").map(({ rule }) => rule));
    return names instanceof rule/* Skip */.MO ? [names] : names.map((subject) => ({ subject, path, file, allowed }));
});
const skillPermissionMissing = (0,scopes/* definePackRule */.N8)({
    code: "SKILL_PERMISSION_MISSING",
    severity: "error",
    summary: "The settings allow every skill of the manifest.",
    details: "Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",
    appliesTo: permissionsDue,
    check: ({ subject, file, allowed }) => {
        const rule = `Skill(${subject})`;
        if ([rule, `Skill(${subject} *)`, `Skill(${subject}:*)`, "Skill", "Skill(*)"].some((form) => allowed.has(form)))
            return [];
        const list = ["permissions", "allow"];
        return [
            {
                at: (0,json/* jsonPlace */.q1)(file, list),
                message: `permissions.allow lacks ${rule}`,
                hint: "Add it.",
                fix: (0,fix/* jsonFix */.WV)(file, (document) => document.add(list, rule)),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./packages/core/src/checks/packs/checks.ts

























function inventory(project, isBrief) {
    const { all, layoutNames, skills, agents } = (0,packs_packs/* packsOf */.m0)(project);
    const settings = () => project.tree.readAll((0,lists/* unique */.Am)(all.flatMap((pack) => pack.settingsPaths)));
    return [
        { key: "layouts", noun: "layout", value: layoutNames },
        { key: "skills", noun: "skill", value: skills.length },
        { key: "agents", noun: "agent", value: agents.length },
        {
            key: "hooks",
            noun: "hook",
            value: isBrief ? undefined : (0,lists/* sum */.cz)(settings().map((file) => (0,claude_settings/* settingsIn */.RV)(file)?.handlers.length ?? 0)),
        },
    ];
}
function jsonFiles(context) {
    const { marketplaces, plugins } = (0,packs_packs/* packsOf */.m0)(context.project).plugins;
    const pluginFiles = [...marketplaces, ...plugins.map(({ manifest }) => manifest)];
    return [
        ...(0,scopes/* settingsFiles */.pb)(context),
        ...(0,listings/* manifests */.LN)(context),
        ...pluginFiles.flatMap((file) => (file ? (0,rule/* fileTarget */.aJ)(file) : [])),
    ];
}
const checks = {
    rules: {
        "Skills and agents": [
            agentGhost,
            agentOrphan,
            artifactConventionMissing,
            artifactMigrationCandidate,
            manifestInvalid,
            skillGhost,
            skillNotListed,
            skillOrphan,
            skillPermissionMissing,
        ],
        Installers: [
            hookNotInstalled,
            installerHooksDrift,
            installerPathMissing,
            installerPermissionsDrift,
            installerSyntax,
        ],
        "Versions and counts": [countMismatch, versionInvalid, versionMismatch, versionMissing, versionTagMismatch],
    },
    inventory,
    jsonFiles,
    folderRecords: [{ fileName: "SKILL.md" }],
};


/***/ }),

/***/ 3386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sourceOfInstalled),
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   Gc: () => (/* binding */ wiredScripts),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   az: () => (/* binding */ INSTALLED_HOOKS),
/* harmony export */   gY: () => (/* binding */ hookScripts),
/* harmony export */   qp: () => (/* binding */ installerFiles),
/* harmony export */   uf: () => (/* binding */ syntaxProblems)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8395);
/* harmony import */ var _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3776);
/* harmony import */ var _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9341);
/* harmony import */ var _parse_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7319);
/* harmony import */ var _support_memo_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(875);
/* harmony import */ var _support_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2935);
/* harmony import */ var _clients_claude_hook_blocks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8711);
/* harmony import */ var _clients_claude_script_faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9776);
/* harmony import */ var _clients_scripts_hook_command_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9151);









/** Where installers put a pack's hooks. */
const INSTALLED_HOOKS = ".claude/hooks";
/** The scripts in a pack's hooks folder, less the modules and tests beside them. */
function hookScripts({ layout: { hooks } }, { project: { tree } }) {
    if (hooks === undefined)
        return [];
    return tree
        .children(hooks)
        .filter((name) => _parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .SCRIPT_ENDING */ .E5.test(name) && !/^(?:_|test_)|[._]test\./.test(name))
        .map((name) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(hooks, name));
}
function summaryOf(file, { host }) {
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string")
        return new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO(summary);
    return summary.error ? new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO("the script does not parse") : summary;
}
function syntaxProblems(file, { host }) {
    const summary = host.scripts.summaryOf(file);
    if (typeof summary === "string")
        return new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO(summary);
    return summary.error
        ? [
            {
                at: (0,_parse_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineIn */ .Wg)(file.path, summary.error.line),
                message: `the script does not parse: ${summary.error.message}`,
                hint: "Correct the syntax there.",
            },
        ]
        : [];
}
function installerFiles({ layout }, { project }) {
    return project.tree.readAll((layout.installers ?? []).map(({ file }) => file));
}
/** An installer's mapping from a hook's own name to its installed one, where it has a literal one. */
function mappingOf(pack, file, context) {
    const summary = summaryOf(file, context);
    const variable = pack.layout.installers?.find((installer) => installer.file === file.path)?.mapping;
    const mapping = summary instanceof _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO || variable === undefined ? undefined : summary.values[variable];
    if (!mapping)
        return undefined;
    const entries = Array.isArray(mapping.value)
        ? mapping.value.map((name) => [String(name), name])
        : Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asObject */ .eB)(mapping.value));
    return {
        names: new Map(entries.map(([source, installed]) => [source, (0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(installed) ?? source])),
        isWhole: mapping.gaps.length === 0,
        line: mapping.line,
    };
}
/** The script in the hooks folder that is installed under this name. The installers' scripts must be loaded. */
function sourceOfInstalled(name, pack, context) {
    const { hooks = "", prefix = "" } = pack.layout;
    const mapped = installerFiles(pack, context)
        .flatMap((file) => [...(mappingOf(pack, file, context)?.names ?? [])])
        .filter(([, installed]) => installed === name);
    const paths = [...mapped.map(([source]) => source), name, prefix + name].map((source) => (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(hooks, source));
    return paths.find((path) => context.project.tree.hasFile(path)) ?? paths[0] ?? name;
}
function placeOf(command, pack, tree) {
    const { hooks } = pack.layout;
    if (hooks !== undefined && command.from !== "plugin")
        return (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .treePath */ .ON)(command.path)?.startsWith(`${INSTALLED_HOOKS}/`)
            ? { installedAs: (0,_parse_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(command.path) }
            : undefined;
    const path = (0,_clients_claude_script_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .scriptPath */ .VA)(command, pack, tree);
    return path === undefined ? undefined : { path };
}
const SCRIPTS = {
    name: "scripts of a handler",
    schema: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([
        zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
            from: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(["plugin", "project", "session"]),
            path: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
            isOptional: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
            isRunDirectly: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
        })),
    ]),
};
const wiredScripts = (0,_support_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .memo */ .ph)((0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)(_clients_claude_hook_blocks_js__WEBPACK_IMPORTED_MODULE_7__/* .handlers */ .Y9, ({ subject, path, pack, data: whole, handler: { data, keyPath }, placeOf: placeIn }, { project }) => {
    if ((0,_clients_claude_script_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .unsetVariable */ .gM)(data, path, whole, pack))
        return [];
    const commands = (data.type ?? "command") === "command"
        ? (project.tree.read(path)?.derive(SCRIPTS, () => (0,_clients_scripts_hook_command_js__WEBPACK_IMPORTED_MODULE_8__/* .scriptsRunBy */ .B)(data), JSON.stringify(data)) ?? [])
        : [];
    if (typeof commands === "string")
        return [new _engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO(`in ${path}, ${commands}`, subject)];
    const wired = commands.flatMap((command) => {
        const script = placeOf(command, pack, project.tree);
        return script ? { subject, path, pack, script, command, at: placeIn([...keyPath, "command"]) } : [];
    });
    return wired.length > 0 || data.command === undefined
        ? wired
        : [_engine_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .Skip */ .MO.notApplicable("the hook runs no script of the repository")];
}));


/***/ })

};
;