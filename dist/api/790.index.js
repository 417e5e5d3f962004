exports.id = 790;
exports.ids = [790];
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

/***/ 6129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checks: () => (/* binding */ checks)
});

// EXTERNAL MODULE: ./packages/core/src/checks/references/page-paths.ts
var page_paths = __webpack_require__(6558);
// EXTERNAL MODULE: ./packages/core/src/parse/globs.ts
var globs = __webpack_require__(3506);
// EXTERNAL MODULE: ./packages/core/src/parse/paths.ts
var parse_paths = __webpack_require__(9341);
// EXTERNAL MODULE: ./packages/core/src/support/lists.ts
var lists = __webpack_require__(8128);
// EXTERNAL MODULE: ./packages/core/src/support/memo.ts
var memo = __webpack_require__(875);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/layouts.ts
var layouts = __webpack_require__(6954);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/left-out.ts
var left_out = __webpack_require__(5064);
// EXTERNAL MODULE: ./packages/core/src/checks/packs/packs.ts
var packs_packs = __webpack_require__(7928);
// EXTERNAL MODULE: ./packages/core/src/checks/references/settings.ts
var settings = __webpack_require__(4909);
;// CONCATENATED MODULE: ./packages/core/src/checks/references/pages.ts









const TEMPLATE = /(?:^|[/._-])(?:templates?|samples?|starters?|scaffolds?|boilerplates?|skeletons?)(?:[/._-])/i;
const SUPPORT_SAMPLE = /(?:^|[/._-])(?:examples?|assets|tests?|evals?|changelog)(?:[/._-])/i;
/** Claude Code follows imports this far. */
const MAX_IMPORT_DEPTH = 5;
function definitionPage({ kind, subject, path, pack }) {
    return {
        subject,
        path,
        pack,
        role: "entry",
        skillFolder: kind === "skill" ? (0,parse_paths/* folderOf */.yS)(path) : undefined,
        projectFolder: pack.plugin ? "" : pack.root,
        isShipped: pack.layout.name !== layouts/* PROJECT_LAYOUT */.$X.name && !(pack.layout.name === layouts/* LOOSE_LAYOUT */.u8 && path.startsWith(".")),
        isSample: false,
    };
}
function instructionPage(path) {
    const isSample = TEMPLATE.test(`${(0,parse_paths/* folderOf */.yS)(path)}/`) && !/(?:^|\/)\.(?:claude|cursor|github)\/.*(?:templ|sampl)/.test(path);
    const projectFolder = path.slice(0, Math.max(path.search(page_paths/* INSTRUCTION_FILE */.g), 0));
    return { subject: path, path, role: "instructions", projectFolder, isShipped: isSample, isSample };
}
/** The page as part of the nearest skill above it. A skill at the root owns only its usual folders, not the whole repository. */
function supportPage(path, skills) {
    let folder = (0,parse_paths/* folderOf */.yS)(path);
    while (folder !== "" && !skills.has(folder))
        folder = (0,parse_paths/* folderOf */.yS)(folder);
    const skill = skills.get(folder);
    if (!skill || (folder === "" && !/^references?\//.test(path)))
        return undefined;
    const inside = path.slice(folder.length);
    return (0,left_out/* whyFileLeftOut */.Ys)(inside)
        ? undefined
        : {
            ...skill,
            subject: path,
            path,
            role: "support",
            isSample: TEMPLATE.test(inside) || SUPPORT_SAMPLE.test(inside),
        };
}
function importedBy(tree, pages) {
    tree.readAll(pages.map(({ path }) => path));
    return pages.flatMap((page) => [...(tree.read(page.path)?.text ?? "").matchAll(/(?<=^|\s)@([^\s@]{1,300}\.md)\b/g)].flatMap(([, written = ""]) => {
        const path = (0,parse_paths/* treePath */.ON)(written, (0,parse_paths/* folderOf */.yS)(page.path));
        return path !== undefined && tree.hasFile(path) ? { ...page, subject: path, path } : [];
    }));
}
/** Every file that an agent is given, each once however many links lead to it. */
const pagesOf = (0,memo/* memo */.p)((project) => {
    const { tree, config } = project;
    const { include, exclude } = (0,settings/* referenceSettings */.b)(config).instructions;
    const [isIncluded, isExcluded] = [(0,globs/* pathMatcher */.k)(include), (0,globs/* pathMatcher */.k)(exclude)];
    const packs = (0,packs_packs/* packsOf */.m0)(project);
    const entries = [...packs.skills, ...packs.agents, ...packs.commands].map(definitionPage);
    const skills = new Map(entries.map((page) => [page.skillFolder === undefined ? undefined : tree.realPath(page.skillFolder), page]));
    const isInLeftOutSkill = (0,globs/* pathMatcher */.k)(packs.leftOut.map(({ path, why }) => (why.startsWith("a copy") ? path : (0,parse_paths/* folderOf */.yS)(path))));
    const leftOut = packs.leftOut.filter(({ path }) => !isIncluded(path));
    const others = [...tree.source.entries.keys()]
        .filter(page_paths/* isPage */.y)
        .sort()
        .flatMap((path) => {
        const isInstructions = page_paths/* INSTRUCTION_FILE */.g.test(path);
        if (!isIncluded(path) && isInLeftOutSkill(path))
            return [];
        const support = supportPage(path, skills);
        if (support || !(isInstructions || isIncluded(path)))
            return support ?? [];
        const why = isIncluded(path) ? undefined : (0,left_out/* whyFileLeftOut */.Ys)(path);
        if (why)
            leftOut.push({ path, why });
        return why ? [] : instructionPage(path);
    });
    const realPathOf = ({ path }) => tree.realPath(path) ?? path;
    // Of a file and a link to it, the file's own name stays.
    const found = [...entries, ...others.filter((page) => realPathOf(page) === page.path), ...others];
    const pages = new Map((0,lists/* uniqueBy */.pD)(found, realPathOf).map((page) => [realPathOf(page), page]));
    let importers = [...pages.values()].filter(({ path }) => /(?:^|\/)(?:CLAUDE|AGENTS|GEMINI)[^/]*$/.test(path));
    for (let depth = 0; depth < MAX_IMPORT_DEPTH && importers.length > 0; depth++) {
        importers = (0,lists/* uniqueBy */.pD)(importedBy(tree, importers), realPathOf).filter((page) => !pages.has(realPathOf(page)));
        for (const page of importers)
            pages.set(realPathOf(page), page);
    }
    return { pages: [...pages.values()].filter(({ path }) => !isExcluded(path)), leftOut };
});

// EXTERNAL MODULE: ./packages/core/src/engine/rule.ts
var rule = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/engine/crash.ts
var crash = __webpack_require__(5891);
// EXTERNAL MODULE: ./packages/core/src/engine/fix.ts + 1 modules
var fix = __webpack_require__(6561);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
// EXTERNAL MODULE: ./packages/core/src/tree/ignored.ts
var ignored = __webpack_require__(1852);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./packages/core/src/parse/front-matter.ts
var front_matter = __webpack_require__(1790);
// EXTERNAL MODULE: ./packages/core/src/parse/markdown.ts + 13 modules
var markdown = __webpack_require__(4072);
// EXTERNAL MODULE: ./packages/core/src/parse/span.ts
var span = __webpack_require__(2961);
;// CONCATENATED MODULE: ./packages/core/src/checks/references/mentions.ts







const VARIABLE = /^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\//;
const ORIGINS = {
    SKILL_DIR: "skill",
    baseDir: "skill",
    PLUGIN_ROOT: "plugin",
    PROJECT_DIR: "project",
};
const PLACEHOLDER = /[{}<>*$[\]…]|\.\.\./;
/** A slash, or a dot before an ending. Starting from these is many times quicker than trying every word. */
const ANY_SIGN = /\/|\.[A-Za-z]/g;
/** Leaves out the bare names, such as `self.name`, that are a file's only if a change has just removed one of that name. */
const PATH_SIGN = /\/|\.(?:mdc?|txt|json|ya?ml|toml|sh|py)\b/g;
/** What stands where a link's target would. Only the parser tells whether it is one. */
const LINK_TARGET = /(?:\]\(\s*|^[ >]*\[[^\]\n]{1,200}\]:\s*)(?!https?:|#)([^\s)#]{1,300})/gm;
const [WORD_BEFORE, WORD_AFTER] = [
    /(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]…+-]{0,300}))/y,
    /[\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]…+-]{0,300}/y,
];
/** The rest of a code span that is one path with spaces in its last name. */
const SPACED_REST = /(?: \w[\w-]{0,40}){1,5}\.\w{1,5}(?=`)/y;
function hasEnding(path) {
    return /[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(path);
}
/** Whether a word looks enough like a path to be judged when no change has removed it. */
function isPathLike(written, form) {
    return form !== "prefix" && (hasEnding(written) || written.endsWith("/"));
}
const linksSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ target: schemas/* string */.YjP(), targetOffset: schemas/* number */.aig(), start: schemas/* number */.aig(), end: schemas/* number */.aig() }));
const LINKS = { name: "links", schema: linksSchema };
const linksIn = (0,memo/* memo */.p)((file) => scanOf(file).linkTargets.length === 0
    ? []
    : file.derive(LINKS, () => (0,markdown/* markdownOf */.R)(file)
        .links.flatMap(({ target, targetOffset, start, end }) => /^https?:/.test(target) ? [] : { target, targetOffset, start, end })
        .sort((a, b) => a.start - b.start)));
function mentionOf(text, offset, form) {
    const variable = VARIABLE.exec(text);
    const skipped = variable?.[0].length ?? 0;
    const path = form === "link" ? text.slice(skipped).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s, "") : text.slice(skipped);
    const placeholder = path.search(PLACEHOLDER);
    const written = placeholder < 0 ? path : (0,parse_paths/* folderOf */.yS)(path.slice(0, placeholder));
    if (!/[^./\\]/.test(written) ||
        /^(?:~|\/\/|[a-z][\w+.-]*:)/i.test(written) ||
        (written.startsWith("/") && form !== "link"))
        return undefined;
    return {
        written,
        offset: offset + skipped,
        form: placeholder < 0 ? form : "prefix",
        from: ORIGINS[variable?.[1] ?? variable?.[2] ?? ""],
    };
}
/** Takes off the markup and punctuation around a word, and the words of a script that has no spaces. */
function trimmed(word) {
    const lead = /^(?:<\w+>|\*\*(?!\/)|[*[](?=[\w.$@])|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/.exec(word)?.[0].length ?? 0;
    const path = word
        .slice(lead)
        .replace(/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|[\]\\]){1,8}$/, "");
    return { lead, path };
}
function wordsIn(file, signs) {
    const { text } = file;
    const mentions = [];
    signs.lastIndex = (0,front_matter/* frontMatterOf */.E)(file)?.bodyStart ?? 0;
    for (let sign; (sign = signs.exec(text));) {
        WORD_BEFORE.lastIndex = WORD_AFTER.lastIndex = sign.index;
        let start = sign.index - (WORD_BEFORE.exec(text)?.[1]?.length ?? 0);
        WORD_AFTER.test(text);
        const end = (signs.lastIndex = WORD_AFTER.lastIndex);
        // A call such as res.json() names no file.
        if (text[end] === "(" && text[end - 1] !== "]" && /[^/]\.\w+$/.test(text.slice(start, end)))
            continue;
        if (text[start] === "/" && text[start - 1] === '"')
            start -= /\$\{?\w+\}?"$/.exec(text.slice(Math.max(start - 30, 0), start))?.[0].length ?? 0;
        // After a colon comes the rest of a URL, or a path in a container, a commit or another repository.
        if (text[start - 1] === ":" && text[start] !== "*")
            continue;
        if (text.startsWith("](", start - 2) || (text[start - 1] === "<" && text[start - 2] === "("))
            continue;
        const { lead, path } = trimmed(text.slice(start, end));
        SPACED_REST.lastIndex = end;
        const rest = text[start - 1] === "`" && /^(?:references?|templates|assets)\/[^.]+$/.test(path)
            ? (SPACED_REST.exec(text)?.[0] ?? "")
            : "";
        const isImport = path.startsWith("@");
        const mention = mentionOf(path.slice(Number(isImport)) + rest, start + lead + Number(isImport), isImport ? "import" : "word");
        if (mention)
            mentions.push(mention);
    }
    return mentions;
}
const allWordsIn = (0,memo/* memo */.p)((file) => wordsIn(file, ANY_SIGN));
const FORMS = ["word", "import", "prefix"];
const FROMS = [undefined, "skill", "plugin", "project"];
/** One text for each page, since checking thousands of stored objects would take longer than finding them anew. */
const SCAN = { name: "paths", schema: schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* string */.YjP()]) };
/** The words of a page that look like paths, and what may be the targets of links. */
const scanOf = (0,memo/* memo */.p)((file) => {
    const [paths, targets] = file.derive(SCAN, () => [
        wordsIn(file, PATH_SIGN)
            .filter(({ written, form, from }) => from !== undefined || isPathLike(written, form))
            .map(({ written, offset, form, from }) => `${FORMS.indexOf(form)}${FROMS.indexOf(from)}${offset} ${written}`)
            .join("\n"),
        [...file.text.matchAll(LINK_TARGET)].flatMap(([, target = ""]) => (/[/.]/.test(target) ? target : [])).join("\n"),
    ]);
    const lines = (text) => (text ? text.split("\n") : []);
    return {
        paths: lines(paths).map((line) => ({
            written: line.slice(line.indexOf(" ") + 1),
            offset: Number.parseInt(line.slice(2)),
            form: FORMS[Number(line[0])] ?? "word",
            from: FROMS[Number(line[1])],
        })),
        linkTargets: lines(targets),
    };
});
function linkMentionsIn(file) {
    return (0,lists/* uniqueBy */.pD)(linksIn(file), ({ targetOffset }) => String(targetOffset)).flatMap(({ target, targetOffset }) => mentionOf(target, targetOffset, "link") ?? []);
}
/** Whether a word is part of a link. A path in a link's text only repeats or describes the target. */
function isInLink(file, { offset, form }) {
    return form !== "link" && (labelsUrl(file, offset) || (0,span/* spanAt */.i)(linksIn(file), offset) !== undefined);
}
const REST_OF_LABEL = /[^[\]\n]{0,200}\]\(https?:/y;
/** In `[src/a.ts](https://…)` the path is another repository's, or a fixed commit's. */
function labelsUrl({ text }, offset) {
    REST_OF_LABEL.lastIndex = offset;
    return REST_OF_LABEL.test(text);
}

// EXTERNAL MODULE: ./packages/core/src/parse/code-regions.ts
var code_regions = __webpack_require__(5316);
;// CONCATENATED MODULE: ./packages/core/src/checks/references/region.ts




const SHELLS = new Set([
    "sh",
    "bash",
    "zsh",
    "shell",
    "console",
    "fish",
    "powershell",
    "pwsh",
    "ps1",
    "cmd",
    "bat",
    "shell-session",
]);
/** In a block that names no language, these start a command. */
const COMMAND_START = /^\s*(?:\$ |!?`?(?:\.\/|(?:python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|cargo|docker) ))/;
/**
 * The blocks as an author meant them who put one fence inside another of the same length. Markdown does not nest those,
 * so part of the sample comes out as text.
 */
const intendedBlocks = (0,memo/* memo */.p)((file) => {
    const blocks = [];
    let [depth, start, nests] = [0, 0, false];
    for (const { index, 1: language } of file.text.matchAll(/^[ \t]*```(\w*)[^`\n]*$/gm)) {
        if (depth === 0)
            [start, nests] = [index, false];
        depth += language || depth === 0 ? 1 : -1;
        nests ||= depth > 1;
        if (depth === 0 && nests)
            blocks.push({ start, end: index });
    }
    return blocks;
});
/** Whether a word is an argument in a code span, as in `helm template --show-only templates/a.yaml`. */
function isArgument(file, offset) {
    const mayBeInside = /`[^`]+$/.test(file.text.slice(Math.max(file.offsetOf(file.lineAt(offset)), offset - 300), offset));
    const span = mayBeInside ? (0,markdown/* markdownOf */.R)(file).codeSpanAt(offset) : undefined;
    return span !== undefined && /\S+ \S+ /.test(file.text.slice(span.start, offset));
}
function regionOf(file, offset) {
    const block = (0,code_regions/* codeBlockAt */.iu)(file, offset);
    if (!block)
        return ((0,span/* spanAt */.i)((0,code_regions/* commentsIn */.wL)(file), offset) ?? (0,span/* spanAt */.i)(intendedBlocks(file), offset)) ? "sample" : "text";
    const line = file.text.slice(Math.max(file.offsetOf(file.lineAt(offset)), offset - 500), offset + 2);
    const isCommand = block.language
        ? SHELLS.has(block.language) && !/^\s*(?:#|[│├└|])/.test(line)
        : COMMAND_START.test(line);
    return isCommand ? "command" : "sample";
}
/** Whether an earlier `cd` in the same block or line may have changed what a path counts from. */
function followsCd(file, offset) {
    const start = (0,code_regions/* codeBlockAt */.iu)(file, offset)?.start ?? file.offsetOf(file.lineAt(offset));
    return /(?:^|[\s`(;&])cd \S+[\s;]/.test(file.text.slice(Math.max(start, offset - 2000), offset));
}
/** Whether the path is all that its line says, and a code block follows: the page shows that file instead of sending its reader to it. */
function captionsBlock(file, { offset, written }) {
    const line = file.lineAt(offset);
    const [before, after] = [
        file.text.slice(file.offsetOf(line), offset),
        file.text.slice(offset + written.length, offset + written.length + 200),
    ];
    return (/^(?:#+ [^/]{0,40}|[\s\d.*`-]*)$/.test(before) && /^[`*]*(?: \([^\n]*\))?[`*:]*\s*\n\s*(?:```|~~~)/.test(after));
}
/** Whether an offset lies in sample code of a programming language, whose paths are as invented as its names. */
function isInProgram(file, offset) {
    const language = (0,code_regions/* codeBlockAt */.iu)(file, offset)?.language ?? "";
    return !SHELLS.has(language) && !["", "text", "txt", "md", "markdown"].includes(language);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./packages/core/src/checks/references/resolve.ts




const PACKAGE_FILES = ["package.json", "pyproject.toml", "Cargo.toml", "go.mod", "composer.json", "pom.xml", "Gemfile"];
/** The nearest folder at or above one that is a package. */
function packageFolder(tree, start) {
    let folder = start;
    while (folder !== "" && !PACKAGE_FILES.some((name) => tree.source.entries.has(`${folder}/${name}`)))
        folder = (0,parse_paths/* folderOf */.yS)(folder);
    return folder;
}
/** The folders that a page's paths may count from, the nearest first. */
class Bases {
    page;
    folder;
    /** Those that travel with the page when it is installed. */
    own;
    all;
    constructor(page, tree) {
        this.page = page;
        const { path, skillFolder, pack, projectFolder } = page;
        this.folder = (0,parse_paths/* folderOf */.yS)(path);
        const plugin = pack?.plugin?.root ? [pack.root] : [];
        this.own = (0,lists/* unique */.Am)([
            this.folder,
            (0,parse_paths/* folderOf */.yS)(tree.realPath(path) ?? path),
            ...(skillFolder === undefined ? [] : [skillFolder]),
            ...plugin,
            ...(pack?.layout.shared ?? []),
        ]);
        const skillHomes = pack && pack.layout.name !== layouts/* LOOSE_LAYOUT */.u8 ? (pack.layout.skills ?? []).slice(0, 2) : [];
        // Skills name their neighbours, and an instruction file its own folder, by a path from the folder above.
        this.all = (0,lists/* unique */.Am)([
            ...this.own,
            packageFolder(tree, this.folder),
            projectFolder,
            "",
            (0,parse_paths/* folderOf */.yS)(skillFolder ?? this.folder),
            ...skillHomes,
        ]);
    }
    of({ from, written }) {
        const { skillFolder = this.folder, pack, projectFolder } = this.page;
        const root = pack?.plugin ? pack.root : "";
        if (written.startsWith("/"))
            return (0,lists/* unique */.Am)([projectFolder, ""]);
        if (from === undefined)
            return this.all;
        // {baseDir} means the skill's folder, but is often taken for the plugin's. An agent gets it from the skill that calls it.
        const callers = this.page.skillFolder === undefined ? (pack?.skills ?? []).map(({ path }) => (0,parse_paths/* folderOf */.yS)(path)) : [];
        return (0,lists/* unique */.Am)(from === "skill" ? [skillFolder, root, ...callers] : from === "plugin" ? [root] : [projectFolder, ""]);
    }
}
/** The paths of the repository that a mention may mean. */
function readingsOf(written, bases) {
    const targets = (0,parse_paths/* linkTargets */.P1)(written.startsWith("/") ? written.slice(1) : written);
    const readings = [];
    for (const base of bases)
        for (const target of targets) {
            const path = (0,parse_paths/* treePath */.ON)(target, base);
            if (path !== undefined)
                readings.push({ base, path });
        }
    return readings;
}
const withoutLeadingDots = (written) => written.replace(/^(?:\.{1,2}\/)+/, "");
/** Whether a file's path ends in the written one, which may count from a folder that the text around it names. */
function endsSomePath(tree, written) {
    const tail = withoutLeadingDots(written);
    return tree.filesNamed((0,parse_paths/* nameOf */.Vb)(tail)).some((path) => path.endsWith(`/${tail}`) || path.endsWith(` ${tail}`));
}
/** The files of a path's name that share the most of its last folders, and how many names they share. */
function closestNamesakes(tree, written) {
    const names = written.split("/").reverse();
    const groups = (0,lists/* groupBy */.$z)(tree.filesNamed((0,parse_paths/* nameOf */.Vb)(written)), (path) => {
        const own = path.split("/").reverse();
        const first = names.findIndex((name, n) => name !== own[n]);
        return first < 0 ? names.length : first;
    });
    const sharedNames = Math.max(0, ...groups.keys());
    return { paths: groups.get(sharedNames) ?? [], sharedNames };
}
/** How to write a path in a mention's place, in that mention's style. */
function rewritten({ written, form, from }, path, base, pageFolder) {
    const isRelative = form === "link" || form === "import" || written.startsWith("../");
    if (from !== undefined && !(0,parse_paths/* isInside */.FK)(path, base))
        return undefined;
    const start = (0,parse_paths/* isInside */.FK)(path, base) ? base : isRelative ? pageFolder : "";
    const relative = external_node_path_.posix.relative(`/${start}`, `/${path}`);
    const lead = /^\.?\//.exec(written)?.[0] ?? "";
    const text = (relative.startsWith("../") ? "" : lead) + relative + (written.endsWith("/") ? "/" : "");
    return form === "link" && !written.includes(" ") ? text.replaceAll(" ", "%20") : text;
}
/** Two files with such a name have nothing to do with each other. */
const isGeneric = (path) => /^(?:settings|config|index|main|app|mod|lib|types?|utils?|readme|package|setup|schema|styles?|client|server|routes?|page|layout|__init__|skill)\./i.test((0,parse_paths/* nameOf */.Vb)(path));

;// CONCATENATED MODULE: ./packages/core/src/checks/references/suggestion.ts



const MAX_TYPOS = 3;
/** The files of the path's name. Of several, those in the page's own skill or plugin. */
function namesakesOf({ mention, bases, context }) {
    const all = context.project.tree.filesNamed((0,parse_paths/* nameOf */.Vb)(mention.written));
    const near = bases.own
        .map((base) => all.filter((path) => base !== "" && (0,parse_paths/* isInside */.FK)(path, base)))
        .find((paths) => paths.length > 0);
    return near ?? closestNamesakes(context.project.tree, mention.written).paths;
}
/** ` Did you mean "x"?`, from a file of the same name elsewhere or one of a like name in the same folder. */
function suggestionFor(suspect) {
    const { mention, readings, bases, context: { project: { tree }, }, } = suspect;
    const [namesake, second] = namesakesOf(suspect).filter((path) => !isGeneric(path) || (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(path)) === (0,parse_paths/* nameOf */.Vb)((0,parse_paths/* folderOf */.yS)(mention.written)));
    const home = readings.find(({ path }) => tree.hasFolder((0,parse_paths/* folderOf */.yS)(path)));
    const like = home && (0,words/* nearest */.pA)((0,parse_paths/* nameOf */.Vb)(home.path), tree.children((0,parse_paths/* folderOf */.yS)(home.path)).slice(0, 500), MAX_TYPOS);
    const path = namesake !== undefined && second === undefined ? namesake : home && like && (0,parse_paths/* joinPath */.uJ)((0,parse_paths/* folderOf */.yS)(home.path), like);
    if (!path || path === suspect.page.path)
        return "";
    const base = mention.form === "link" ? bases.folder : (bases.of(mention).find((folder) => (0,parse_paths/* isInside */.FK)(path, folder)) ?? "");
    return ` Did you mean "${rewritten(mention, path, base, bases.folder) ?? path}"?`;
}
const missing = (suspect, severity, advice) => ({
    severity,
    predicate: "does not exist",
    hint: advice + suggestionFor(suspect),
});

;// CONCATENATED MODULE: ./packages/core/src/checks/references/wording.ts

// Wording can hide a mention or lower a finding. It never makes one, so a language that is not known here loses nothing else.
const SENDS_READER = /\b(?:see|read|load|follow|consult|refer to)\b/i;
const EXAMPLE = /\bexamples?(?:\*\*)?:|\be\.g\b|\bfor (?:example|instance)\b|\bsuch as\b|\b(?:names?|paths?|files?|something) like\b|例如|比如|示例[:：]|例[:：]|예시?:/i;
const EXAMPLES_FOLLOW = /(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i;
const VERDICT_LABEL = /^\W*(?:good|bad|allowed|forbidden|avoid|wrong|right|correct|incorrect|instead of|before|after)\W{0,2}:|[✓✗❌]/iu;
const LIST_ITEM = /^\s*(?:[-*+]|\d+\.) /;
const MAKES = /\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|mkdir(?: -p)?|touch)\b(?: [\w-]+){0,5}[*:]{0,3} [`*"(]*$|\badd (?:an? |new )*[`*]*$/i;
const NEGATED = /\b(?:not|never|instead of|rather than) (?:(?!forget|skip|edit|modify|change|touch|delete|remove)\w+ )?[`*"]*$/i;
const REDIRECTS = /(?:(?<=\S )>>?|(?<= )(?:-o|--out(?:put)?(?:-\w+)?|tee))[ =]"?$|\b(?:cp|mv) (?:-\w+ )*[^\s-]\S* "?$/;
const INPUT = /\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i;
const FILLS_A_FOLDER = /\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i;
const MAY_BE_ABSENT = /\bif (?:it |they |one |this file |the file )?(?:exists?|(?:is |are )?(?:present|available|missing|needed|any))\b|\bif\b.{0,80}\b(?:exists?|is present)\b|\(optional\)|\bwould be (?:helpful|useful)|\[ -[def] |\btest -[def] |\bcat\b.*2> ?|\bto be (?:created|written|added)|\b(?:planned|coming soon|not yet|TODO|TBD)\b|\((?:future|later|upcoming|pending|generated)\b|未来|将来|待[补创建]|如果?存在|可选|예정|予定/i;
const REMOVAL = /\b(?:removed|deleted|retired|deprecated|dropped|replaced|superseded|renamed|moved|relocated|migrated|archived|legacy|former(?:ly)?|previous(?:ly)?|obsolete|no longer|used to|there (?:is no|was)|was \d|(?:does|do)(?: not|n't) exist|(?:do not|don't|never) (?:re-?)?(?:create|add|introduce))\b|~~|\bthe old\b/i;
/** In "Write the report from `a.md`" the verb makes something else, and the file is its input. */
function isToBeMade(sentence) {
    const phrase = MAKES.exec(sentence)?.[0];
    return (phrase !== undefined && !INPUT.test(phrase)) || REDIRECTS.test(sentence);
}
/** The nearest text above a line that is no item of the same list. */
function introductionOf(line, lineText) {
    const own = lineText(line);
    for (let number = line - 1; number > Math.max(line - 20, 0); number--) {
        const above = lineText(number);
        const isSibling = LIST_ITEM.test(own) && LIST_ITEM.test(above) && above.search(/\S/) >= own.search(/\S/);
        if (above.trim() && !isSibling)
            return above.trim();
    }
    return "";
}
function wordingOf(file, { offset, written, form }) {
    const { text } = file;
    const line = file.lineAt(offset);
    const lineText = (number) => text.slice(file.offsetOf(number), Math.min(file.offsetOf(number + 1), file.offsetOf(number) + 500));
    const before = text.slice(Math.max(file.offsetOf(line), offset - 300), offset).replace(/\$\{?\w+\}?"?\/$/, "");
    const after = text.slice(offset + written.length, Math.min(file.offsetOf(line + 1), offset + written.length + 300));
    const sentence = before.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1) ?? "";
    // Other paths on the line are no words of the sentence.
    const whole = `${sentence} ${after.split(/[.!?] /, 1).join()}`.replace(/[\w./-]*[./]\w[\w./-]*/g, "");
    const introduction = introductionOf(line, lineText);
    const sendsReader = SENDS_READER.test(sentence);
    // A link's own text, a closed aside and another cell of the table do not bring the path in.
    const lead = sentence
        .replace(/\[[^[]*$|\([^()]*\)/g, "")
        .split("|")
        .at(-1) ?? "";
    const followsExample = EXAMPLES_FOLLOW.test(introduction.slice(-60)) && !SENDS_READER.test(introduction);
    const isMade = !sendsReader && form !== "link" && (isToBeMade(sentence) || FILLS_A_FOLDER.test(introduction));
    return {
        // "Examples:" before examples/auth.md labels a real file.
        isExample: !sendsReader &&
            !/example|sample/i.test(written) &&
            (EXAMPLE.test(lead) ||
                /\(e\.g\.[^()]*(?:\]\()?$/.test(before) ||
                followsExample ||
                (form !== "link" && VERDICT_LABEL.test(before))),
        isNotExpected: isMade || MAY_BE_ABSENT.test(whole) || (form !== "link" && NEGATED.test(sentence)),
        isToBeMade: isMade,
        tellsOfRemoval: REMOVAL.test(whole) || (LIST_ITEM.test(lineText(line)) && REMOVAL.test(introduction.slice(-80))),
        sendsReader,
        nearby: `${line > 1 ? lineText(line - 1) : ""} ${before} ${after}`,
    };
}
const STAND_IN_NAME = /^(?:foo|bar|baz|[xyz]|x{2,}|y{3,}|N{3,}|file-?(?:name)?\d?|name|script|topic|something|(?:my|your|some|other|new)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|(?:skill|plugin|feature|agent|command|file|project|component|module|package)[-_]?name)$/i;
/** A stand-in is a whole name, such as foo.md. other-languages.md is a real one. */
function standInsIn(written) {
    if (/(?:^|\/)path\/to\/|YYYY|\bX\.Y\b|(?:^|[/_-])(?:NN+|XX+)(?:[/_.-]|$)/.test(written))
        return [written];
    return written.split("/").filter((name) => STAND_IN_NAME.test(name.replace(/(?<=.)\..*/, "")));
}
/** Whether a page teaches how to write skills or plugins, so that the paths in it belong to the reader's. */
const teachesAuthoring = (0,memo/* memo */.p)(({ text }) => (text.match(/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g)?.length ??
    0) >= 4);
/** Whether the skill says that its files are in another repository, where pmf cannot look. */
const keepsFilesElsewhere = (0,memo/* memo */.p)(({ text }) => /\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(text));

;// CONCATENATED MODULE: ./packages/core/src/checks/references/in-skill-folder.ts









const SKILL_FOLDER = /^(?:\.\/)?(references?|templates|assets|scripts)\/./;
const OTHER_SKILLS_FOLDER = /^(?:[\w.-]+\/){0,3}?([\w-]+)\/(?:references|templates|assets|scripts)\/./;
/** What a skill ships in a folder that it has not even made. Pictures, styles and code there are more often its user's. */
const DOCUMENT = /\.(?:md|txt|json|ya?ml|toml|template|tex|csv)$/i;
const USERS_OWN = /(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private|env)(?:[._-](?:key))?\.(?!md$)\w+$|\.env$/i;
const skillsByName = (0,memo/* memo */.p)((packs) => (0,lists/* groupBy */.$z)(packs.skills, ({ name }) => name));
/** Whether the page, or the skill that it supports, teaches how to write skills. */
function isLesson({ file, page, context }) {
    const entry = page.role === "support" ? context.project.tree.read((0,parse_paths/* joinPath */.uJ)(page.skillFolder ?? "", "SKILL.md")) : undefined;
    return teachesAuthoring(file) || (entry !== undefined && teachesAuthoring(entry));
}
/** A path into a skill's own folders, or into those of a skill that it names. */
function inSkillFolder(suspect) {
    const { mention: { written, form, from }, page, file, bases, context: { project }, } = suspect;
    const { tree } = project;
    if (from !== undefined || form === "prefix" || form === "link" || !hasEnding(written) || !page.pack)
        return undefined;
    const skills = skillsByName((0,packs_packs/* packsOf */.m0)(project));
    const [, folder] = SKILL_FOLDER.exec(written) ?? [];
    const [, owner = ""] = folder === undefined ? (OTHER_SKILLS_FOLDER.exec(written) ?? []) : [];
    const isOwnersFolder = written.includes("/references/") &&
        (skills.has(owner) || (page.pack.layout.shared ?? []).some((path) => (0,parse_paths/* nameOf */.Vb)(path) === owner));
    if (folder === undefined && (!isOwnersFolder || /^\.\w/.test(written)))
        return undefined;
    const hasFolder = folder === undefined || bases.own.some((base) => tree.hasFolder((0,parse_paths/* joinPath */.uJ)(base, folder)));
    if (!hasFolder && page.skillFolder === undefined)
        return undefined;
    const hasNamesake = namesakesOf(suspect).some((path) => !isGeneric(path) && bases.own.some((base) => (0,parse_paths/* isInside */.FK)(path, base)));
    const isLikely = hasFolder ||
        folder.startsWith("reference") ||
        (folder !== "scripts" && DOCUMENT.test(written) && (page.role === "entry" || suspect.wording().sendsReader));
    if (USERS_OWN.test(written) || (!isLikely && !hasNamesake && folder === "scripts"))
        return undefined;
    if (suspect.region() === "sample")
        return undefined;
    const { nearby, sendsReader } = suspect.wording();
    const words = nearby.match(/[\w-]+/g) ?? [];
    const named = words.flatMap((word) => skills.get(word) ?? []).map(({ path }) => (0,parse_paths/* folderOf */.yS)(path));
    const isInNamedFolder = (path) => path.endsWith(`/${written}`) && words.some((word) => word.includes("-") && `/${path}`.includes(`/${word}/`));
    // assets/scripts/a.sh becomes scripts/a.sh in the user's project.
    const isShippedForCopying = (path) => path.endsWith(`/${written}`) &&
        ["assets", "templates"].some((name) => (0,parse_paths/* isInside */.FK)(path, (0,parse_paths/* joinPath */.uJ)(page.skillFolder ?? "\0", name)));
    if (readingsOf(written, named).some(({ path }) => tree.has(path)) ||
        tree.filesNamed((0,parse_paths/* nameOf */.Vb)(written)).some((path) => isInNamedFolder(path) || isShippedForCopying(path)) ||
        keepsFilesElsewhere(file))
        return undefined;
    if (isLesson(suspect) && !sendsReader)
        return undefined;
    const region = suspect.region() === "text" && isArgument(file, suspect.mention.offset) ? "command" : suspect.region();
    // Most kinds of project have templates of their own.
    if (folder === "templates" && !hasFolder && !hasNamesake && !sendsReader && !/\.md\b/.test(written))
        return undefined;
    if (region === "command" && (followsCd(file, suspect.mention.offset) || !(hasFolder || hasNamesake)))
        return undefined;
    const advice = sendsReader && !/\bsee\b/i.test(nearby)
        ? "The skill loads it: create the file, or correct the path."
        : "Create the file, or remove the reference if the page has the content itself.";
    // scripts/ is also the user's, and the repository's where the skill is not shipped.
    const isSure = region === "text" &&
        (folder === "scripts"
            ? hasFolder && page.role === "entry"
            : isLikely || (page.role === "entry" && bases.own.some((base) => tree.hasFolder((0,parse_paths/* joinPath */.uJ)(base, "references")))));
    return isSure || hasNamesake || (hasFolder && page.role === "entry")
        ? missing(suspect, isSure ? "error" : "warning", advice)
        : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/verdict.ts
/** Folders that most projects have, so that in a shipped page they are its user's. */
const USUAL_FOLDER = /^(?:\.\/)?(?:\.[\w-]+|src|docs?|lib|app|tests?|spec|specs|scripts|config|public|bin|examples|tools|data|assets|templates|hooks|agents|commands|rules|plans)(?:\/|$)/;
/** Whether a reading is only a chance likeness between this repository and the project of the page's user. */
function mayBeUsers({ page, bases, mention }, { base }) {
    const isUsual = USUAL_FOLDER.test(mention.written) || !mention.written.includes("/");
    return (page.isShipped &&
        mention.from === undefined &&
        mention.form !== "link" &&
        isUsual &&
        (!bases.own.includes(base) || /^\.\w/.test(mention.written)));
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/candidates.ts







/**
 * Most words with a dot or a slash are code or prose, such as `self.name` and `and/or`. No verdict can come of one unless
 * its first or last name is known, so the others are dropped before any work is spent on them.
 */
function mayBeJudged({ written, form, from }, page, { project: { tree }, change }) {
    if (form === "import" || from !== undefined)
        return true;
    const path = written.includes("%") || written.includes("\\") ? ((0,parse_paths/* linkTargets */.P1)(written).at(-1) ?? written) : written;
    const last = (0,parse_paths/* nameOf */.Vb)(path.endsWith("/") ? path.slice(0, -1) : path);
    if (change?.before.tree.hasNameLike(last))
        return true;
    if (!isPathLike(written, form))
        return false;
    // A bare name that is written as it is somewhere has no other fault than its letter case.
    if (!path.includes("/"))
        return tree.hasNameLike(last) && tree.filesNamed(last).length === 0;
    if (SKILL_FOLDER.test(path) || OTHER_SKILLS_FOLDER.test(path))
        return true;
    const names = withoutLeadingDots(path).split("/");
    const ownFolders = [
        (0,parse_paths/* folderOf */.yS)(page.path),
        page.skillFolder,
        page.pack?.plugin?.root,
        ...(page.pack?.layout.shared ?? []),
    ];
    const isUsers = page.isShipped &&
        USUAL_FOLDER.test(path) &&
        !ownFolders.some((folder) => folder && tree.has(`${folder}/${names[0] ?? ""}`));
    if (isUsers)
        return false;
    return tree.hasNameLike(last) || tree.hasNameLike(names[0] ?? "") || (!page.isShipped && names.length > 2);
}
/** Past this many, looking for each removed name takes longer than reading every word. */
const MAX_REMOVED_NAMES = 50;
const removedNames = (0,memo/* memo */.p)(({ project: { tree }, change }) => {
    const removed = [...(change?.before.tree.source.entries.keys() ?? [])].filter((path) => !tree.source.entries.has(path));
    return (0,lists/* unique */.Am)(removed.flatMap((path) => path.split("/").filter((_name, n, names) => !tree.has(names.slice(0, n + 1).join("/")))));
});
/** The mentions of a page that need a closer look. Its Markdown is parsed only if a link may be dead. */
function candidatesIn(page, file, context) {
    const { tree } = context.project;
    const { paths, linkTargets: targets } = scanOf(file);
    const removed = removedNames(context);
    const mayNameRemoved = removed.length > MAX_REMOVED_NAMES || removed.some((name) => file.text.includes(name));
    const isLive = (target) => {
        const path = (0,parse_paths/* treePath */.ON)(target, (0,parse_paths/* folderOf */.yS)(page.path));
        const isOwn = path !== undefined && (!target.startsWith("../") || (0,parse_paths/* isInside */.FK)(path, page.pack?.plugin?.root ?? ""));
        return isOwn && tree.realPath(path) !== undefined;
    };
    const words = (mayNameRemoved ? allWordsIn(file) : paths).filter((word) => mayBeJudged(word, page, context));
    return targets.every(isLive) ? words : [...linkMentionsIn(file), ...words].sort((a, b) => a.offset - b.offset);
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/copied-pages.ts





/** So many links of one page, or pages of one skill, are no slip. */
const MIN_OF_A_COPY = 3;
const COPIED = "the page seems to be copied from elsewhere, with its links";
/** A dead link that no file of the repository accounts for. */
function isUnexplained({ suspect: { mention, context }, outcome }) {
    if (mention.form !== "link" || typeof outcome === "string" || outcome.predicate !== "does not exist")
        return false;
    const { sharedNames } = closestNamesakes(context.project.tree, mention.written);
    return sharedNames < (isGeneric(mention.written) || mention.written.startsWith("../") ? 2 : 1);
}
function leavesSkill({ suspect: { mention, readings, page } }) {
    return !mention.written.endsWith("SKILL.md") && !readings.some(({ path }) => (0,parse_paths/* isInside */.FK)(path, page.skillFolder ?? ""));
}
const supportPages = (0,memo/* memo */.p)(({ project }) => (0,lists/* groupBy */.$z)(pagesOf(project).pages.filter(({ role }) => role === "support"), ({ skillFolder }) => skillFolder));
const copiedSkills = (0,memo/* memo */.p)(() => new Map());
function isInCopiedSkill({ skillFolder }, context, judge) {
    const known = copiedSkills(context);
    if (!known.has(skillFolder)) {
        const pages = supportPages(context).get(skillFolder) ?? [];
        const { tree } = context.project;
        tree.readAll(pages.map(({ path }) => path));
        const withDeadLinks = pages.filter((page) => {
            const file = tree.read(page.path);
            return file && judge(page, file).verdicts.some(isUnexplained);
        });
        known.set(skillFolder, withDeadLinks.length >= MIN_OF_A_COPY);
    }
    return known.get(skillFolder) === true;
}
/** A page's verdicts, with the links that only a copy explains turned into skips. */
function withoutCopiedLinks(page, file, context, judge) {
    const { verdicts, liveLinks } = judge(page, file);
    const unexplained = new Set(page.role === "support" ? verdicts.filter(isUnexplained) : []);
    if (unexplained.size === 0)
        return verdicts;
    const targets = (0,lists/* unique */.Am)([...unexplained].map(({ suspect }) => suspect.mention.written)).length;
    const isCopy = (targets >= MIN_OF_A_COPY && targets > liveLinks) || isInCopiedSkill(page, context, judge);
    return verdicts.map((verdict) => unexplained.has(verdict) && (isCopy || leavesSkill(verdict)) ? { ...verdict, outcome: COPIED } : verdict);
}

// EXTERNAL MODULE: ./packages/core/src/checks/packs/plugins.ts
var plugins = __webpack_require__(602);
;// CONCATENATED MODULE: ./packages/core/src/checks/references/declared.ts






const WEB_ADDRESS = /^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i;
/** A link, an import or a path after a variable says by its form that the file is there. */
function declared(suspect) {
    const { mention: { written, form, from }, page, file, context: { project: { tree }, }, } = suspect;
    if (form === "prefix")
        return undefined;
    if (from !== undefined) {
        if (from === "project" ? page.isShipped : page.role === "instructions" && from === "skill")
            return undefined;
        if (!hasEnding(written) || USERS_OWN.test(written))
            return undefined;
        // Claude Code does not fill {baseDir} in, and some authors mean the user's project by it.
        const mayBeProject = file.text.startsWith("{baseDir}/", suspect.mention.offset - "{baseDir}/".length) &&
            written.includes("/") &&
            !written.endsWith(".md") &&
            !SKILL_FOLDER.test(written);
        if (mayBeProject && !suspect.readings.some(({ path }) => tree.hasFolder((0,parse_paths/* folderOf */.yS)(path))))
            return undefined;
        const isRootGuessed = from === "plugin" && !(0,plugins/* isDeclared */.vo)(page.pack?.plugin);
        if (isRootGuessed || suspect.region() === "sample" || isLesson(suspect))
            return namesakesOf(suspect).length === 1 && !isLesson(suspect)
                ? missing(suspect, "warning", "Correct the path.")
                : undefined;
        return missing(suspect, "error", "Correct the path, or add the file.");
    }
    if (form === "import") {
        const isImport = page.role === "instructions" &&
            /\.(?:mdc?|txt|json|ya?ml|toml)$/i.test(written) &&
            /^\s?$/.test(file.text.charAt(suspect.mention.offset - 2));
        return isImport && suspect.region() === "text" && !(0,markdown/* markdownOf */.R)(file).codeSpanAt(suspect.mention.offset)
            ? missing(suspect, "error", "Nothing is imported: correct the path, or remove the import.")
            : undefined;
    }
    if (form !== "link" || !/[/.]/.test(written) || suspect.region() === "sample")
        return undefined;
    if (WEB_ADDRESS.test(written))
        return {
            severity: "error",
            predicate: "is a link without https://, so it leads to a file that does not exist",
            hint: "Put https:// in front.",
            replacement: `https://${written}`,
        };
    // A web site's own path, or a hidden folder of the user's project.
    if (written.startsWith("/") &&
        !(hasEnding(written) && tree.hasFolder(written.split("/")[1] ?? "") && !page.isShipped))
        return undefined;
    if (page.isShipped && /^(?:\.\/)?\.\w/.test(written))
        return undefined;
    // A skill that is copied into other projects may link to their code.
    const mayBeHosts = page.skillFolder !== undefined &&
        written.startsWith("../../") &&
        hasEnding(written) &&
        !/\.mdx?$/i.test(written) &&
        page.isShipped;
    return missing(suspect, mayBeHosts ? "warning" : "error", "Correct the link, or add the file.");
}
/** A link that climbs out of the repository can be checked only if what follows the climb is a file in it. */
function climbsTooHigh(suspect) {
    const path = suspect.mention.written.replace(/^(?:\.\.\/)+/, "");
    const isThere = path.includes("/") && suspect.context.project.tree.hasFile(path);
    return isThere && !suspect.page.isSample && suspect.region() === "text"
        ? { ...missing(suspect, "warning", "Correct the link."), predicate: "leads out of the repository" }
        : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/letter-case.ts



/** A file exists that differs only in letter case. */
function wrongCase(suspect) {
    const { mention: { written, form }, readings, context: { project: { tree }, }, } = suspect;
    const isBare = form === "word" && !written.includes("/");
    // "and/or" is no path, people write the conventional names in any case, and SCRIPTS/ stands for a folder.
    if ((form === "word" && /^[A-Z_]{3,}\/.*[a-z]/.test(written)) ||
        form === "prefix" ||
        (form !== "link" && !hasEnding(written) && !/.\/.+\/$/.test(written)) ||
        (isBare && /^(?:skill|readme|claude|agents|gemini)\.md$|^[A-Z][a-z]+\.js$/i.test(written)))
        return undefined;
    const real = readings.flatMap((reading) => mayBeUsers(suspect, reading) ? [] : (tree.otherCase(reading.path) ?? []))[0];
    // A neighbour of a command is another command, not the file that it speaks of.
    const isCommand = suspect.page.role === "entry" && suspect.page.skillFolder === undefined;
    if (isBare && (real === suspect.page.path || isCommand))
        return undefined;
    const tail = written.replace(/^(?:\.{0,2}[/\\])+|\/$/g, "");
    const replacement = real && written.replace(tail, () => real.slice(-tail.length));
    if (replacement?.toLowerCase() !== written.toLowerCase() || replacement === written)
        return undefined;
    // A name may get a capital from its place in a sentence or a heading.
    if (isBare &&
        replacement === written.charAt(0).toLowerCase() + written.slice(1) &&
        !(0,markdown/* markdownOf */.R)(suspect.file).codeSpanAt(suspect.mention.offset))
        return undefined;
    if (suspect.region() === "sample" || suspect.wording().isExample || (isBare && tree.filesNamed(written).length > 0))
        return undefined;
    return {
        severity: isBare ? "warning" : "error",
        predicate: "does not exist",
        hint: `Correct the letter case: it is ${replacement}.`,
        replacement,
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/moved.ts







/** Whether a shipped skill names its own file by the path that it will have where it is installed. */
function isInstalledPath({ mention, page, context }) {
    const [, inside] = `/${mention.written}`.split(`/${(0,parse_paths/* nameOf */.Vb)(page.skillFolder ?? "\0")}/`);
    return page.isShipped && inside !== undefined && context.project.tree.has((0,parse_paths/* joinPath */.uJ)(page.skillFolder ?? "", inside));
}
/** Any other path is only known to be wrong when its file lies elsewhere, or once lay there. */
function moved(suspect) {
    const { mention: { written, form, from }, page, file, context: { project: { tree }, }, } = suspect;
    const [first = "", ...rest] = withoutLeadingDots(written).split("/");
    if (from !== undefined || rest.join("") === "" || !isPathLike(written, form))
        return undefined;
    const readings = suspect.readings.filter((reading) => !mayBeUsers(suspect, reading));
    const isRooted = readings.some(({ base }) => tree.hasFolder((0,parse_paths/* treePath */.ON)(written.slice(0, written.indexOf(`${first}/`) + first.length), base) ?? first));
    if (readings.length === 0 || !(isRooted || (!page.isShipped && rest.length > 1)))
        return undefined;
    if (endsSomePath(tree, written) && !isRooted)
        return undefined;
    if (isInstalledPath(suspect))
        return undefined;
    const { paths, sharedNames } = closestNamesakes(tree, written);
    const isTemplate = paths.some((path) => /\/(?:templates|assets)\//.test(path));
    const isOnlyOne = tree.filesNamed((0,parse_paths/* nameOf */.Vb)(written)).length === 1 &&
        !isGeneric(written) &&
        !(page.isShipped && USUAL_FOLDER.test(written)) &&
        !paths.some((path) => (0,left_out/* whyFileLeftOut */.Ys)(path) !== undefined ||
            (/\/(?:references|examples)\//.test(path) && !(0,parse_paths/* isInside */.FK)(path, page.skillFolder ?? "\0")));
    // Folders in common make up for a name that many files have, or a first folder that is gone.
    const isSameFile = paths.length === 1 && !isTemplate && sharedNames >= (isRooted ? (isOnlyOne ? 1 : 2) : 3);
    const isMeant = () => suspect.region() !== "sample" ||
        (sharedNames > 1 && suspect.wording().sendsReader && !isInProgram(file, suspect.mention.offset));
    const otherwise = isSameFile && !endsSomePath(tree, written) && isMeant() && !followsCd(file, suspect.mention.offset)
        ? missing(suspect, "warning", "Correct the path.")
        : undefined;
    return (otherwise ?? {
        severity: "warning",
        predicate: "does not exist any more",
        hint: "",
        ifFormerly: readings.map(({ path }) => path),
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/stranded.ts






/** Where a file or folder went. A folder has moved when most of its files have, to one place. */
function newPlaceOf(path, { before, renames }, tree) {
    const files = before.tree.hasFolder(path) ? before.tree.filesUnder(path) : [path];
    const places = files.flatMap((file) => {
        const [moved, rest] = [renames.newPathOf(file), file.slice(path.length)];
        return tree.has(moved) && moved.endsWith(rest) ? moved.slice(0, moved.length - rest.length) : [];
    });
    return [...(0,lists/* groupBy */.$z)(places, (place) => place)].find(([, same]) => same.length * 2 > files.length)?.[0];
}
const trimmedLinesOf = (0,memo/* memo */.p)(({ text }) => new Set(text.split("\n").map((line) => line.trim())));
function fixCommandFor({ layer, project }) {
    return layer === "write" && project.tree.source.commit === undefined
        ? "pmf check --fix --base HEAD does that, and git add stages it"
        : "pmf check --fix --base BRANCH does that, given the branch that you merge into";
}
/** The line was there before, its path existed, and the change has taken that path away. */
function stranded(suspect) {
    const { mention, page, file, bases, context } = suspect;
    const { change, project: { tree }, } = context;
    if (!change)
        return undefined;
    const oldPagePath = change.renames.oldPathOf(page.path);
    const oldPage = oldPagePath === page.path ? page : pagesOf(change.before).pages.find(({ path }) => path === oldPagePath);
    const oldBases = oldPage === page ? bases : oldPage && new Bases(oldPage, change.before.tree);
    const old = oldBases &&
        (oldBases === bases ? suspect.readings : readingsOf(mention.written, oldBases.of(mention))).find(({ path }) => change.before.tree.has(path));
    const oldFile = old && change.before.tree.read(oldPagePath);
    const line = file.lineAt(mention.offset);
    if (!old ||
        !oldFile ||
        !trimmedLinesOf(oldFile).has(file.text.slice(file.offsetOf(line), file.offsetOf(line + 1)).trim()))
        return undefined;
    const isBareWord = !mention.written.includes("/") &&
        mention.from === undefined &&
        mention.form !== "link" &&
        mention.form !== "import";
    // A name without a folder stays true wherever its file goes.
    if (isBareWord && tree.filesNamed(mention.written).length > 0 && suspect.region() !== "command")
        return undefined;
    const isUsers = mayBeUsers({ ...suspect, bases: oldBases }, old);
    if ((isBareWord && (isUsers || mention.form === "prefix")) ||
        (mention.form !== "link" && suspect.wording().tellsOfRemoval))
        return undefined;
    const severity = suspect.region() === "sample" || isUsers || page.isSample ? "warning" : "error";
    const place = tree.has(old.path) ? old.path : newPlaceOf(old.path, change, tree);
    const base = old.base === oldBases.folder ? bases.folder : old.base;
    const replacement = place === undefined ? undefined : rewritten(mention, place, base, bases.folder);
    const subject = old.path === mention.written.replace(/^\.\/|\/$/g, "") ? "it" : old.path;
    const cause = place === undefined
        ? `removes ${subject}`
        : place === old.path
            ? `moves this file from ${oldPagePath}`
            : `moves ${subject} to ${place}`;
    return {
        severity,
        predicate: `does not exist any more: this change ${cause}`,
        hint: replacement === undefined
            ? `Update or remove the line.${suggestionFor(suspect)}`
            : `Write ${replacement}${isUsers ? ", if the line means this repository's" : `; ${fixCommandFor(context)}`}.`,
        replacement: isUsers ? undefined : replacement,
    };
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/dead-paths.ts























const MAX_REPEATS = 10;
const targetOf = ({ written }) => ((0,parse_paths/* linkTargets */.P1)(written)[0] ?? written).replaceAll("\\", "/").replace(/^\.\//, "");
/** Beside config.example.json, a config.json is each user's to make. */
function hasTemplate(readings, tree) {
    return readings.some(({ path }) => ["example", "sample", "template"].some((mark) => tree.hasFile(`${path}.${mark}`) || (hasEnding(path) && tree.hasFile(path.replace(/\.\w+$/, `.${mark}$&`)))));
}
/** Whether the page's own words excuse a path that is missing. */
function isExcused({ mention, readings, file, wording, context }) {
    const skills = (0,packs_packs/* packsOf */.m0)(context.project).skills;
    if (standInsIn(mention.written).some((name) => !skills.some((skill) => skill.name === name)))
        return true;
    const { isExample, isNotExpected, tellsOfRemoval } = wording();
    if (isExample || isNotExpected || hasTemplate(readings, context.project.tree))
        return true;
    if (mention.form === "link")
        return false;
    // A file that one line has the reader make is there for the other lines to use.
    const isMadeElsewhere = () => scanOf(file)
        .paths.filter(({ written }) => written === mention.written)
        .slice(0, MAX_REPEATS)
        .some((other) => wordingOf(file, other).isToBeMade);
    return tellsOfRemoval || captionsBlock(file, mention) || isMadeElsewhere();
}
const isIgnoredByGit = ({ readings, context }) => readings.some(({ path }) => (0,ignored/* isIgnored */.p)(context.project.tree, path));
/** A fault, or why the path cannot be checked. The strongest evidence is tried first. */
function outcomeOf(suspect) {
    const { mention, readings, page } = suspect;
    const isExplicit = mention.form === "link" || mention.from !== undefined;
    if (readings.length === 0)
        return isExplicit ? (climbsTooHigh(suspect) ?? "the path leads out of the repository") : undefined;
    if ((0,parse_paths/* isInside */.FK)(mention.written, page.pack?.layout.artifacts?.folder ?? "\0"))
        return undefined;
    const byChange = stranded(suspect);
    const fault = byChange ??
        wrongCase(suspect) ??
        (page.isSample ? undefined : (declared(suspect) ?? inSkillFolder(suspect) ?? moved(suspect)));
    if (!fault || (!byChange && !fault.ifFormerly && isExcused(suspect)))
        return undefined;
    return !fault.ifFormerly && isIgnoredByGit(suspect) ? "git ignores the path" : fault;
}
function verdictsOn(page, file, context) {
    const { tree } = context.project;
    const mentions = candidatesIn(page, file, context);
    if (mentions.length === 0)
        return { verdicts: [], liveLinks: 0 };
    const bases = new Bases(page, tree);
    const known = new Map();
    let liveLinks = 0;
    const verdicts = mentions.flatMap((mention) => {
        const { written, form, from = "" } = mention;
        let entry = known.get(from + written);
        if (!entry) {
            const readings = readingsOf(written, bases.of(mention));
            const endings = form === "link" && !hasEnding(written) ? ["", ".md", ".mdx"] : [""];
            known.set(from + written, (entry = { readings, found: readings.find(({ path }) => endings.some((ending) => tree.has(path + ending))) }));
        }
        const { readings, found } = entry;
        if (found && form === "link")
            liveLinks++;
        const suspect = {
            mention,
            readings,
            page,
            file,
            bases,
            context,
            region: (0,memo/* lazy */.R)(() => regionOf(file, mention.offset)),
            wording: (0,memo/* lazy */.R)(() => wordingOf(file, mention)),
        };
        const outcome = found ? outcomeOfExisting(suspect, found) : outcomeOf(suspect);
        const isSettled = typeof outcome === "string" || !outcome?.ifFormerly;
        return outcome && !(isSettled && isInLink(file, mention)) ? { suspect, outcome } : [];
    });
    return { verdicts, liveLinks };
}
function outcomeOfExisting({ mention, page, region, context }, { path }) {
    const { tree } = context.project;
    if (tree.has(path) && tree.realPath(path) === undefined)
        return "the path lies in a submodule, or behind a link that leaves the repository";
    const plugin = page.pack?.plugin;
    const leavesPlugin = plugin && plugin.entries.length > 0 && mention.written.startsWith("../") && !(0,parse_paths/* isInside */.FK)(path, plugin.root);
    return leavesPlugin &&
        (mention.form === "link" || mention.from !== undefined) &&
        page.role === "entry" &&
        region() === "text"
        ? {
            severity: "warning",
            predicate: `lies outside the plugin, so an installed copy of ${plugin.root} does not have it`,
            hint: "Move the file into the plugin, or link to its web address.",
        }
        : undefined;
}
/** The pages that a change can have affected: those that it edits, and those that may name what it removes. */
function affectedPages({ project, changed }) {
    const { tree } = project;
    if (changed.paths &&
        !changed.removesFiles &&
        !changed.paths.some((path) => (0,page_paths/* isPage */.y)(path) || path.endsWith(".gitignore")))
        return [];
    const readsAll = changed.removesFiles || changed.paths?.some((path) => path.endsWith(".gitignore"));
    const pages = pagesOf(project).pages.filter(({ path }) => readsAll || changed.includes(path));
    tree.readAll(pages.map(({ path }) => path));
    return pages.flatMap((page) => {
        const file = tree.read(page.path);
        return file ? { page, file } : [];
    });
}
const verdictsIn = (0,memo/* memo */.p)((context) => affectedPages(context).map(({ page, file }) => ({
    page,
    file,
    verdicts: file.unreadable
        ? []
        : (0,crash/* atFile */.k)(page.path, () => withoutCopiedLinks(page, file, context, (one, itsFile) => verdictsOn(one, itsFile, context))),
})));
function deadPathsOf(file, faults) {
    return [...(0,lists/* groupBy */.$z)(faults, ({ mention }) => targetOf(mention))].flatMap(([target, group]) => {
        const errors = group.filter(({ fault }) => fault.severity === "error");
        const reported = errors.find(({ mention }) => mention.form === "link") ?? errors[0] ?? group[0];
        if (!reported)
            return [];
        const labels = scanOf(file).paths.filter((word) => word.written === reported.mention.written &&
            !reported.fault.replacement?.startsWith("https:") &&
            isInLink(file, word));
        const edits = [...group, ...labels.map((mention) => ({ ...reported, mention }))].flatMap(({ mention, fault: { replacement } }) => replacement === undefined ? [] : ((0,fix/* textFix */.NI)(file, [mention.offset], mention.written, replacement)?.edits ?? []));
        const mentions = (0,lists/* unique */.Am)([reported, ...group]).map(({ mention }) => mention);
        return {
            target,
            fault: reported.fault,
            mentions,
            fix: edits.length > 0 ? { file: file.path, edits: (0,lists/* uniqueBy */.pD)(edits, ({ start }) => String(start)) } : undefined,
        };
    });
}
/** Nobody expects what npm has installed to be checked, so only the JSON report counts that. */
function skipOfLeftOut({ path, why }) {
    const reason = `left out as ${why}: ${(0,parse_paths/* folderOf */.yS)((0,parse_paths/* folderOf */.yS)(path)) || path}`;
    return path.split("/").includes("node_modules") ? rule/* Skip */.MO.notApplicable(reason) : new rule/* Skip */.MO(reason, path);
}
/** Every page, with its dead paths of one severity. Whether a file exists is asked anew in every run. */
function pagesWith(severity) {
    return (context) => {
        const pages = verdictsIn(context);
        const asked = severity === "error"
            ? []
            : (0,lists/* unique */.Am)(pages.flatMap(({ verdicts }) => verdicts.flatMap(({ outcome }) => (typeof outcome === "string" ? [] : (outcome.ifFormerly ?? [])))));
        const former = asked.length > 0 ? context.host.history?.formerPaths(context.project.tree, asked) : undefined;
        const checked = pages.flatMap(({ page: { subject, path }, file, verdicts }) => {
            if (file.unreadable)
                return [new rule/* Skip */.MO("the file cannot be read", subject)];
            const skips = new Map();
            const faults = verdicts.flatMap(({ suspect, outcome }) => {
                const skip = (reason) => (skips.set(targetOf(suspect.mention), new rule/* Skip */.MO(reason, subject, targetOf(suspect.mention))),
                    []);
                if (typeof outcome === "string")
                    return severity === "error" ? skip(outcome) : [];
                if (!outcome.ifFormerly)
                    return { mention: suspect.mention, fault: outcome };
                if (severity === "error" ||
                    (former && !outcome.ifFormerly.some((one) => former.has(one))) ||
                    isInLink(file, suspect.mention) ||
                    isExcused(suspect) ||
                    suspect.region() === "sample" ||
                    isIgnoredByGit(suspect))
                    return [];
                if (!former)
                    return skip("only the history of a full clone tells whether the path once existed");
                return {
                    mention: suspect.mention,
                    fault: { ...outcome, hint: `Update or remove the line.${suggestionFor(suspect)}` },
                };
            });
            const deadPaths = deadPathsOf(file, faults).filter(({ fault }) => fault.severity === severity);
            return [{ subject, path, file, deadPaths }, ...skips.values()];
        });
        const leftOut = severity === "error" && !context.changed.paths ? pagesOf(context.project).leftOut : [];
        return [...checked, ...leftOut.map(skipOfLeftOut)];
    };
}
function problemsOf({ file, deadPaths }) {
    return deadPaths.map(({ target, fault: { predicate, hint }, mentions, fix }) => {
        const lines = (0,lists/* unique */.Am)(mentions.map(({ offset }) => file.lineAt(offset)))
            .slice(1, 6)
            .map(String);
        return {
            item: target,
            at: file.at(mentions[0]?.offset ?? 0),
            message: `${target} ${predicate}${lines.length > 0 ? ` (also named on line ${(0,words/* listed */.KE)(lines, "and")})` : ""}`,
            hint,
            fix,
        };
    });
}

;// CONCATENATED MODULE: ./packages/core/src/checks/references/rules/broken-reference.ts


const brokenReference = (0,rule/* defineRule */.Km)({
    code: "BROKEN_REFERENCE",
    severity: "error",
    layers: ["write", "pr", "cycle"],
    label: "MISSING",
    revision: 2,
    summary: "Every file that an agent is sent to exists.",
    details: "Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that an untouched line names, and `--fix` then writes the new path. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, and on a missing file in a skill's own `references/`, `templates/`, `assets/` or `scripts/`. A path that git ignores, or that lies in a submodule, is a counted skip.",
    appliesTo: pagesWith("error"),
    check: problemsOf,
});

;// CONCATENATED MODULE: ./packages/core/src/checks/references/rules/stale-reference.ts


const staleReference = (0,rule/* defineRule */.Km)({
    code: "STALE_REFERENCE",
    severity: "warning",
    layers: ["pr", "cycle"],
    summary: "Instruction files and skills name no file that has moved or was deleted.",
    details: "As BROKEN_REFERENCE, where the evidence is weaker: one file of the path's name lies elsewhere, or history shows that the path was removed, or the change strands a path in sample code. Also a bare name in the wrong letter case, and a link that leads out of its plugin. In a shallow clone, what only history could tell is a counted skip.",
    appliesTo: pagesWith("warning"),
    check: problemsOf,
});

;// CONCATENATED MODULE: ./packages/core/src/checks/references/checks.ts




const checks = {
    rules: { References: [brokenReference, staleReference] },
    inventory: (project) => [
        {
            key: "instructions",
            noun: "instruction file",
            value: pagesOf(project).pages.filter(({ role }) => role === "instructions").length,
        },
    ],
    owns: (path, project) => (0,page_paths/* isPage */.y)(path) && pagesOf(project).pages.some((page) => page.path === path),
};


/***/ })

};
;