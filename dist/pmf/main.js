(()=>{var __webpack_modules__={5595:module=>{"use strict"
const WIN_SLASH="\\\\/"
const WIN_NO_SLASH=`[^${WIN_SLASH}]`
const DEFAULT_MAX_EXTGLOB_RECURSION=0
const DOT_LITERAL="\\."
const PLUS_LITERAL="\\+"
const QMARK_LITERAL="\\?"
const SLASH_LITERAL="\\/"
const ONE_CHAR="(?=.)"
const QMARK="[^/]"
const END_ANCHOR=`(?:${SLASH_LITERAL}|$)`
const START_ANCHOR=`(?:^|${SLASH_LITERAL})`
const DOTS_SLASH=`${DOT_LITERAL}{1,2}${END_ANCHOR}`
const NO_DOT=`(?!${DOT_LITERAL})`
const NO_DOTS=`(?!${START_ANCHOR}${DOTS_SLASH})`
const NO_DOT_SLASH=`(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`
const NO_DOTS_SLASH=`(?!${DOTS_SLASH})`
const QMARK_NO_DOT=`[^.${SLASH_LITERAL}]`
const STAR=`${QMARK}*?`
const SEP="/"
const POSIX_CHARS={DOT_LITERAL:DOT_LITERAL,PLUS_LITERAL:PLUS_LITERAL,QMARK_LITERAL:QMARK_LITERAL,SLASH_LITERAL:SLASH_LITERAL,ONE_CHAR:ONE_CHAR,QMARK:QMARK,END_ANCHOR:END_ANCHOR,DOTS_SLASH:DOTS_SLASH,NO_DOT:NO_DOT,NO_DOTS:NO_DOTS,NO_DOT_SLASH:NO_DOT_SLASH,NO_DOTS_SLASH:NO_DOTS_SLASH,QMARK_NO_DOT:QMARK_NO_DOT,STAR:STAR,START_ANCHOR:START_ANCHOR,SEP:SEP}
const WINDOWS_CHARS={...POSIX_CHARS,SLASH_LITERAL:`[${WIN_SLASH}]`,QMARK:WIN_NO_SLASH,STAR:`${WIN_NO_SLASH}*?`,DOTS_SLASH:`${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,NO_DOT:`(?!${DOT_LITERAL})`,NO_DOTS:`(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,NO_DOT_SLASH:`(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,NO_DOTS_SLASH:`(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,QMARK_NO_DOT:`[^.${WIN_SLASH}]`,START_ANCHOR:`(?:^|[${WIN_SLASH}])`,END_ANCHOR:`(?:[${WIN_SLASH}]|$)`,SEP:"\\"}
const POSIX_REGEX_SOURCE={__proto__:null,alnum:"a-zA-Z0-9",alpha:"a-zA-Z",ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:" \\t\\r\\n\\v\\f",upper:"A-Z",word:"A-Za-z0-9_",xdigit:"A-Fa-f0-9"}
module.exports={DEFAULT_MAX_EXTGLOB_RECURSION:DEFAULT_MAX_EXTGLOB_RECURSION,MAX_LENGTH:1024*64,POSIX_REGEX_SOURCE:POSIX_REGEX_SOURCE,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,REPLACEMENTS:{__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,CHAR_LOWERCASE_Z:122,CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,CHAR_ASTERISK:42,CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,CHAR_EXCLAMATION_MARK:33,CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,CHAR_PERCENT:37,CHAR_PLUS:43,CHAR_QUESTION_MARK:63,CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,CHAR_TAB:9,CHAR_UNDERSCORE:95,CHAR_VERTICAL_LINE:124,CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,extglobChars(chars){return{"!":{type:"negate",open:"(?:(?!(?:",close:`))${chars.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"(?:",close:")+"},"*":{type:"star",open:"(?:",close:")*"},"@":{type:"at",open:"(?:",close:")"}}},globChars(win32){return win32===true?WINDOWS_CHARS:POSIX_CHARS}}},8265:(module,__unused_webpack_exports,__nccwpck_require__)=>{"use strict"
const constants=__nccwpck_require__(5595)
const utils=__nccwpck_require__(4059)
const{MAX_LENGTH:MAX_LENGTH,POSIX_REGEX_SOURCE:POSIX_REGEX_SOURCE,REGEX_NON_SPECIAL_CHARS:REGEX_NON_SPECIAL_CHARS,REGEX_SPECIAL_CHARS_BACKREF:REGEX_SPECIAL_CHARS_BACKREF,REPLACEMENTS:REPLACEMENTS}=constants
const expandRange=(args,options)=>{if(typeof options.expandRange==="function")return options.expandRange(...args,options)
args.sort()
const value=`[${args.join("-")}]`
try{new RegExp(value)}catch(ex){return args.map(v=>utils.escapeRegex(v)).join("..")}return value}
const syntaxError=(type,char)=>`Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`
const splitTopLevel=input=>{const parts=[]
let bracket=0
let paren=0
let quote=0
let value=""
let escaped=false
for(const ch of input){if(escaped===true){value+=ch
escaped=false
continue}if(ch==="\\"){value+=ch
escaped=true
continue}if(ch==='"'){quote=quote===1?0:1
value+=ch
continue}if(quote===0)if(ch==="[")bracket++
else if(ch==="]"&&bracket>0)bracket--
else if(bracket===0)if(ch==="(")paren++
else if(ch===")"&&paren>0)paren--
else if(ch==="|"&&paren===0){parts.push(value)
value=""
continue}value+=ch}parts.push(value)
return parts}
const isPlainBranch=branch=>{let escaped=false
for(const ch of branch){if(escaped===true){escaped=false
continue}if(ch==="\\"){escaped=true
continue}if(/[?*+@!()[\]{}]/.test(ch))return false}return true}
const normalizeSimpleBranch=branch=>{let value=branch.trim()
let changed=true
while(changed===true){changed=false
if(/^@\([^\\()[\]{}|]+\)$/.test(value)){value=value.slice(2,-1)
changed=true}}if(!isPlainBranch(value))return
return value.replace(/\\(.)/g,"$1")}
const hasRepeatedCharPrefixOverlap=branches=>{const values=branches.map(normalizeSimpleBranch).filter(Boolean)
for(let i=0;i<values.length;i++)for(let j=i+1;j<values.length;j++){const a=values[i]
const b=values[j]
const char=a[0]
if(!char||a!==char.repeat(a.length)||b!==char.repeat(b.length))continue
if(a===b||a.startsWith(b)||b.startsWith(a))return true}return false}
const parseRepeatedExtglob=(pattern,requireEnd=true)=>{if(pattern[0]!=="+"&&pattern[0]!=="*"||pattern[1]!=="(")return
let bracket=0
let paren=0
let quote=0
let escaped=false
for(let i=1;i<pattern.length;i++){const ch=pattern[i]
if(escaped===true){escaped=false
continue}if(ch==="\\"){escaped=true
continue}if(ch==='"'){quote=quote===1?0:1
continue}if(quote===1)continue
if(ch==="["){bracket++
continue}if(ch==="]"&&bracket>0){bracket--
continue}if(bracket>0)continue
if(ch==="("){paren++
continue}if(ch===")"){paren--
if(paren===0){if(requireEnd===true&&i!==pattern.length-1)return
return{type:pattern[0],body:pattern.slice(2,i),end:i}}}}}
const buildCharClassStar=chars=>{const source=chars.length===1?utils.escapeRegex(chars[0]):`[${chars.map(ch=>utils.escapeRegex(ch)).join("")}]`
return`${source}*`}
const getStarExtglobSequenceChars=pattern=>{let index=0
const chars=[]
while(index<pattern.length){const match=parseRepeatedExtglob(pattern.slice(index),false)
if(!match||match.type!=="*")return
const branches=splitTopLevel(match.body).map(branch=>branch.trim())
if(branches.length!==1)return
const branch=normalizeSimpleBranch(branches[0])
if(!branch||branch.length!==1)return
chars.push(branch)
index+=match.end+1}if(chars.length<1)return
return chars}
const repeatedExtglobRecursion=pattern=>{let depth=0
let value=pattern.trim()
let match=parseRepeatedExtglob(value)
while(match){depth++
value=match.body.trim()
match=parseRepeatedExtglob(value)}return depth}
const analyzeRepeatedExtglob=(body,options)=>{if(options.maxExtglobRecursion===false)return{risky:false}
const max=typeof options.maxExtglobRecursion==="number"?options.maxExtglobRecursion:constants.DEFAULT_MAX_EXTGLOB_RECURSION
const branches=splitTopLevel(body).map(branch=>branch.trim())
if(branches.length>1)if(branches.some(branch=>branch==="")||branches.some(branch=>/^[*?]+$/.test(branch))||hasRepeatedCharPrefixOverlap(branches))return{risky:true}
const safeChars=[]
let sawStarSequence=false
let combinable=true
for(const branch of branches){const chars=getStarExtglobSequenceChars(branch)
if(chars){sawStarSequence=true
safeChars.push(...chars)
continue}const literal=normalizeSimpleBranch(branch)
if(literal&&literal.length===1){safeChars.push(literal)
continue}combinable=false
if(repeatedExtglobRecursion(branch)>max)return{risky:true}}if(sawStarSequence)return combinable?{risky:true,safeOutput:buildCharClassStar([...new Set(safeChars)])}:{risky:true}
return{risky:false}}
const parse=(input,options)=>{if(typeof input!=="string")throw new TypeError("Expected a string")
input=REPLACEMENTS[input]||input
const opts={...options}
const max=typeof opts.maxLength==="number"?Math.min(MAX_LENGTH,opts.maxLength):MAX_LENGTH
let len=input.length
if(len>max)throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`)
const bos={type:"bos",value:"",output:opts.prepend||""}
const tokens=[bos]
const capture=opts.capture?"":"?:"
const PLATFORM_CHARS=constants.globChars(opts.windows)
const EXTGLOB_CHARS=constants.extglobChars(PLATFORM_CHARS)
const{DOT_LITERAL:DOT_LITERAL,PLUS_LITERAL:PLUS_LITERAL,SLASH_LITERAL:SLASH_LITERAL,ONE_CHAR:ONE_CHAR,DOTS_SLASH:DOTS_SLASH,NO_DOT:NO_DOT,NO_DOT_SLASH:NO_DOT_SLASH,NO_DOTS_SLASH:NO_DOTS_SLASH,QMARK:QMARK,QMARK_NO_DOT:QMARK_NO_DOT,STAR:STAR,START_ANCHOR:START_ANCHOR}=PLATFORM_CHARS
const globstar=opts=>`(${capture}(?:(?!${START_ANCHOR}${opts.dot?DOTS_SLASH:DOT_LITERAL}).)*?)`
const nodot=opts.dot?"":NO_DOT
const qmarkNoDot=opts.dot?QMARK:QMARK_NO_DOT
let star=opts.bash===true?globstar(opts):STAR
if(opts.capture)star=`(${star})`
if(typeof opts.noext==="boolean")opts.noextglob=opts.noext
const state={input:input,index:-1,start:0,dot:opts.dot===true,consumed:"",output:"",prefix:"",backtrack:false,negated:false,brackets:0,braces:0,parens:0,quotes:0,globstar:false,tokens:tokens}
input=utils.removePrefix(input,state)
len=input.length
const extglobs=[]
const braces=[]
const stack=[]
let prev=bos
let value
const eos=()=>state.index===len-1
const peek=state.peek=(n=1)=>input[state.index+n]
const advance=state.advance=()=>input[++state.index]||""
const remaining=()=>input.slice(state.index+1)
const consume=(value="",num=0)=>{state.consumed+=value
state.index+=num}
const append=token=>{state.output+=token.output!=null?token.output:token.value
consume(token.value)}
const negate=()=>{let count=1
while(peek()==="!"&&(peek(2)!=="("||peek(3)==="?")){advance()
state.start++
count++}if(count%2===0)return false
state.negated=true
state.start++
return true}
const increment=type=>{state[type]++
stack.push(type)}
const decrement=type=>{state[type]--
stack.pop()}
const push=tok=>{if(prev.type==="globstar"){const isBrace=state.braces>0&&(tok.type==="comma"||tok.type==="brace")
const isExtglob=tok.extglob===true||extglobs.length&&(tok.type==="pipe"||tok.type==="paren")
if(tok.type!=="slash"&&tok.type!=="paren"&&!isBrace&&!isExtglob){state.output=state.output.slice(0,-prev.output.length)
prev.type="star"
prev.value="*"
prev.output=star
state.output+=prev.output}}if(extglobs.length&&tok.type!=="paren")extglobs[extglobs.length-1].inner+=tok.value
if(tok.value||tok.output)append(tok)
if(prev&&prev.type==="text"&&tok.type==="text"){prev.output=(prev.output||prev.value)+tok.value
prev.value+=tok.value
return}tok.prev=prev
tokens.push(tok)
prev=tok}
const extglobOpen=(type,value)=>{const token={...EXTGLOB_CHARS[value],conditions:1,inner:""}
token.prev=prev
token.parens=state.parens
token.output=state.output
token.startIndex=state.index
token.tokensIndex=tokens.length
const output=(opts.capture?"(":"")+token.open
increment("parens")
push({type:type,value:value,output:state.output?"":ONE_CHAR})
push({type:"paren",extglob:true,value:advance(),output:output})
extglobs.push(token)}
const extglobClose=token=>{const literal=input.slice(token.startIndex,state.index+1)
const body=input.slice(token.startIndex+2,state.index)
const analysis=analyzeRepeatedExtglob(body,opts)
if((token.type==="plus"||token.type==="star")&&analysis.risky){const safeOutput=analysis.safeOutput?(token.output?"":ONE_CHAR)+(opts.capture?`(${analysis.safeOutput})`:analysis.safeOutput):void 0
const open=tokens[token.tokensIndex]
open.type="text"
open.value=literal
open.output=safeOutput||utils.escapeRegex(literal)
for(let i=token.tokensIndex+1;i<tokens.length;i++){tokens[i].value=""
tokens[i].output=""
delete tokens[i].suffix}state.output=token.output+open.output
state.backtrack=true
push({type:"paren",extglob:true,value:value,output:""})
decrement("parens")
return}let output=token.close+(opts.capture?")":"")
let rest
if(token.type==="negate"){let extglobStar=star
if(token.inner&&token.inner.length>1&&token.inner.includes("/"))extglobStar=globstar(opts)
if(extglobStar!==star||eos()||/^\)+$/.test(remaining()))output=token.close=`)$))${extglobStar}`
if(token.inner.includes("*")&&(rest=remaining())&&/^\.[^\\/.]+$/.test(rest)){const expression=parse(rest,{...options,fastpaths:false}).output
output=token.close=`)${expression})${extglobStar})`}if(token.prev.type==="bos")state.negatedExtglob=true}push({type:"paren",extglob:true,value:value,output:output})
decrement("parens")}
if(opts.fastpaths!==false&&!/(^[*!]|[/()[\]{}"])/.test(input)){let backslashes=false
let output=input.replace(REGEX_SPECIAL_CHARS_BACKREF,(m,esc,chars,first,rest,index)=>{if(first==="\\"){backslashes=true
return m}if(first==="?"){if(esc)return esc+first+(rest?QMARK.repeat(rest.length):"")
if(index===0)return qmarkNoDot+(rest?QMARK.repeat(rest.length):"")
return QMARK.repeat(chars.length)}if(first===".")return DOT_LITERAL.repeat(chars.length)
if(first==="*"){if(esc)return esc+first+(rest?star:"")
return star}return esc?m:`\\${m}`})
if(backslashes===true)if(opts.unescape===true)output=output.replace(/\\/g,"")
else output=output.replace(/\\+/g,m=>m.length%2===0?"\\\\":m?"\\":"")
if(output===input&&opts.contains===true){state.output=input
return state}state.output=utils.wrapOutput(output,state,options)
return state}while(!eos()){value=advance()
if(value==="\0")continue
if(value==="\\"){const next=peek()
if(next==="/"&&opts.bash!==true)continue
if(next==="."||next===";")continue
if(!next){value+="\\"
push({type:"text",value:value})
continue}const match=/^\\+/.exec(remaining())
let slashes=0
if(match&&match[0].length>2){slashes=match[0].length
state.index+=slashes
if(slashes%2!==0)value+="\\"}if(opts.unescape===true)value=advance()
else value+=advance()
if(state.brackets===0){push({type:"text",value:value})
continue}}if(state.brackets>0&&(value!=="]"||prev.value==="["||prev.value==="[^")){if(opts.posix!==false&&value===":"){const inner=prev.value.slice(1)
if(inner.includes("[")){prev.posix=true
if(inner.includes(":")){const idx=prev.value.lastIndexOf("[")
const pre=prev.value.slice(0,idx)
const rest=prev.value.slice(idx+2)
const posix=POSIX_REGEX_SOURCE[rest]
if(posix){prev.value=pre+posix
state.backtrack=true
advance()
if(!bos.output&&tokens.indexOf(prev)===1)bos.output=ONE_CHAR
continue}}}}if(value==="["&&peek()!==":"||value==="-"&&peek()==="]")value=`\\${value}`
if(value==="]"&&(prev.value==="["||prev.value==="[^"))value=`\\${value}`
if(opts.posix===true&&value==="!"&&prev.value==="[")value="^"
prev.value+=value
append({value:value})
continue}if(state.quotes===1&&value!=='"'){value=utils.escapeRegex(value)
prev.value+=value
append({value:value})
continue}if(value==='"'){state.quotes=state.quotes===1?0:1
if(opts.keepQuotes===true)push({type:"text",value:value})
continue}if(value==="("){increment("parens")
push({type:"paren",value:value})
continue}if(value===")"){if(state.parens===0&&opts.strictBrackets===true)throw new SyntaxError(syntaxError("opening","("))
const extglob=extglobs[extglobs.length-1]
if(extglob&&state.parens===extglob.parens+1){extglobClose(extglobs.pop())
continue}push({type:"paren",value:value,output:state.parens?")":"\\)"})
decrement("parens")
continue}if(value==="["){if(opts.nobracket===true||!remaining().includes("]")){if(opts.nobracket!==true&&opts.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"))
value=`\\${value}`}else increment("brackets")
push({type:"bracket",value:value})
continue}if(value==="]"){if(opts.nobracket===true||prev&&prev.type==="bracket"&&prev.value.length===1){push({type:"text",value:value,output:`\\${value}`})
continue}if(state.brackets===0){if(opts.strictBrackets===true)throw new SyntaxError(syntaxError("opening","["))
push({type:"text",value:value,output:`\\${value}`})
continue}decrement("brackets")
const prevValue=prev.value.slice(1)
if(prev.posix!==true&&prevValue[0]==="^"&&!prevValue.includes("/"))value=`/${value}`
prev.value+=value
append({value:value})
if(opts.literalBrackets===false||utils.hasRegexChars(prevValue))continue
const escaped=utils.escapeRegex(prev.value)
state.output=state.output.slice(0,-prev.value.length)
if(opts.literalBrackets===true){state.output+=escaped
prev.value=escaped
continue}prev.value=`(${capture}${escaped}|${prev.value})`
state.output+=prev.value
continue}if(value==="{"&&opts.nobrace!==true){increment("braces")
const open={type:"brace",value:value,output:"(",outputIndex:state.output.length,tokensIndex:state.tokens.length}
braces.push(open)
push(open)
continue}if(value==="}"){const brace=braces[braces.length-1]
if(opts.nobrace===true||!brace){push({type:"text",value:value,output:value})
continue}let output=")"
if(brace.dots===true){const arr=tokens.slice()
const range=[]
for(let i=arr.length-1;i>=0;i--){tokens.pop()
if(arr[i].type==="brace")break
if(arr[i].type!=="dots")range.unshift(arr[i].value)}output=expandRange(range,opts)
state.backtrack=true}if(brace.comma!==true&&brace.dots!==true){const out=state.output.slice(0,brace.outputIndex)
const toks=state.tokens.slice(brace.tokensIndex)
brace.value=brace.output="\\{"
value=output="\\}"
state.output=out
for(const t of toks)state.output+=t.output||t.value}push({type:"brace",value:value,output:output})
decrement("braces")
braces.pop()
continue}if(value==="|"){if(extglobs.length>0)extglobs[extglobs.length-1].conditions++
push({type:"text",value:value})
continue}if(value===","){let output=value
const brace=braces[braces.length-1]
if(brace&&stack[stack.length-1]==="braces"){brace.comma=true
output="|"}push({type:"comma",value:value,output:output})
continue}if(value==="/"){if(prev.type==="dot"&&state.index===state.start+1){state.start=state.index+1
state.consumed=""
state.output=""
tokens.pop()
prev=bos
continue}push({type:"slash",value:value,output:SLASH_LITERAL})
continue}if(value==="."){if(state.braces>0&&prev.type==="dot"){if(prev.value===".")prev.output=DOT_LITERAL
const brace=braces[braces.length-1]
prev.type="dots"
prev.output+=value
prev.value+=value
brace.dots=true
continue}if(state.braces+state.parens===0&&prev.type!=="bos"&&prev.type!=="slash"){push({type:"text",value:value,output:DOT_LITERAL})
continue}push({type:"dot",value:value,output:DOT_LITERAL})
continue}if(value==="?"){const isGroup=prev&&prev.value==="("
if(!isGroup&&opts.noextglob!==true&&peek()==="("&&peek(2)!=="?"){extglobOpen("qmark",value)
continue}if(prev&&prev.type==="paren"){const next=peek()
let output=value
if(prev.value==="("&&!/[!=<:]/.test(next)||next==="<"&&!/<([!=]|\w+>)/.test(remaining()))output=`\\${value}`
push({type:"text",value:value,output:output})
continue}if(opts.dot!==true&&(prev.type==="slash"||prev.type==="bos")){push({type:"qmark",value:value,output:QMARK_NO_DOT})
continue}push({type:"qmark",value:value,output:QMARK})
continue}if(value==="!"){if(opts.noextglob!==true&&peek()==="(")if(peek(2)!=="?"||!/[!=<:]/.test(peek(3))){extglobOpen("negate",value)
continue}if(opts.nonegate!==true&&state.index===0){negate()
continue}}if(value==="+"){if(opts.noextglob!==true&&peek()==="("&&peek(2)!=="?"){extglobOpen("plus",value)
continue}if(prev&&prev.value==="("||opts.regex===false){push({type:"plus",value:value,output:PLUS_LITERAL})
continue}if(prev&&(prev.type==="bracket"||prev.type==="paren"||prev.type==="brace")||state.parens>0){push({type:"plus",value:value})
continue}push({type:"plus",value:PLUS_LITERAL})
continue}if(value==="@"){if(opts.noextglob!==true&&peek()==="("&&peek(2)!=="?"){push({type:"at",extglob:true,value:value,output:""})
continue}push({type:"text",value:value})
continue}if(value!=="*"){if(value==="$"||value==="^")value=`\\${value}`
const match=REGEX_NON_SPECIAL_CHARS.exec(remaining())
if(match){value+=match[0]
state.index+=match[0].length}push({type:"text",value:value})
continue}if(prev&&(prev.type==="globstar"||prev.star===true)){prev.type="star"
prev.star=true
prev.value+=value
prev.output=star
state.backtrack=true
state.globstar=true
consume(value)
continue}let rest=remaining()
if(opts.noextglob!==true&&/^\([^?]/.test(rest)){extglobOpen("star",value)
continue}if(prev.type==="star"){if(opts.noglobstar===true){consume(value)
continue}const prior=prev.prev
const before=prior.prev
const isStart=prior.type==="slash"||prior.type==="bos"
const afterStar=before&&(before.type==="star"||before.type==="globstar")
if(opts.bash===true&&(!isStart||rest[0]&&rest[0]!=="/")){push({type:"star",value:value,output:""})
continue}const isBrace=state.braces>0&&(prior.type==="comma"||prior.type==="brace")
const isExtglob=extglobs.length&&(prior.type==="pipe"||prior.type==="paren")
if(!isStart&&prior.type!=="paren"&&!isBrace&&!isExtglob){push({type:"star",value:value,output:""})
continue}while(rest.slice(0,3)==="/**"){const after=input[state.index+4]
if(after&&after!=="/")break
rest=rest.slice(3)
consume("/**",3)}const isEnd=eos()||state.parens>0&&rest===")".repeat(state.parens)&&!extglobs.some(extglob=>extglob.type==="negate")
if(prior.type==="bos"&&eos()){prev.type="globstar"
prev.value+=value
prev.output=globstar(opts)
state.output=prev.output
state.globstar=true
consume(value)
continue}if(prior.type==="slash"&&prior.prev.type!=="bos"&&!afterStar&&isEnd){state.output=state.output.slice(0,-(prior.output+prev.output).length)
prior.output=`(?:${prior.output}`
prev.type="globstar"
prev.output=globstar(opts)+(opts.strictSlashes?")":"|$)")
prev.value+=value
state.globstar=true
state.output+=prior.output+prev.output
consume(value)
continue}if(prior.type==="slash"&&prior.prev.type!=="bos"&&rest[0]==="/"){const end=rest[1]!==void 0?"|$":""
state.output=state.output.slice(0,-(prior.output+prev.output).length)
prior.output=`(?:${prior.output}`
prev.type="globstar"
prev.output=`${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`
prev.value+=value
state.output+=prior.output+prev.output
state.globstar=true
consume(value+advance())
push({type:"slash",value:"/",output:""})
continue}if(prior.type==="bos"&&rest[0]==="/"){prev.type="globstar"
prev.value+=value
prev.output=`(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`
state.output=prev.output
state.globstar=true
consume(value+advance())
push({type:"slash",value:"/",output:""})
continue}state.output=state.output.slice(0,-prev.output.length)
prev.type="globstar"
prev.output=globstar(opts)
prev.value+=value
state.output+=prev.output
state.globstar=true
consume(value)
continue}const token={type:"star",value:value,output:star}
if(opts.bash===true){token.output=".*?"
if(prev.type==="bos"||prev.type==="slash")token.output=nodot+token.output
push(token)
continue}if(prev&&(prev.type==="bracket"||prev.type==="paren")&&opts.regex===true){token.output=value
push(token)
continue}if(state.index===state.start||prev.type==="slash"||prev.type==="dot"){if(prev.type==="dot"){state.output+=NO_DOT_SLASH
prev.output+=NO_DOT_SLASH}else if(opts.dot===true){state.output+=NO_DOTS_SLASH
prev.output+=NO_DOTS_SLASH}else{state.output+=nodot
prev.output+=nodot}if(peek()!=="*"){state.output+=ONE_CHAR
prev.output+=ONE_CHAR}}push(token)}while(state.brackets>0){if(opts.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"))
state.output=utils.escapeLast(state.output,"[")
decrement("brackets")}while(state.parens>0){if(opts.strictBrackets===true)throw new SyntaxError(syntaxError("closing",")"))
state.output=utils.escapeLast(state.output,"(")
decrement("parens")}while(state.braces>0){if(opts.strictBrackets===true)throw new SyntaxError(syntaxError("closing","}"))
state.output=utils.escapeLast(state.output,"{")
decrement("braces")}if(opts.strictSlashes!==true&&(prev.type==="star"||prev.type==="bracket"))push({type:"maybe_slash",value:"",output:`${SLASH_LITERAL}?`})
if(state.backtrack===true){state.output=""
for(const token of state.tokens){state.output+=token.output!=null?token.output:token.value
if(token.suffix)state.output+=token.suffix}}return state}
parse.fastpaths=(input,options)=>{const opts={...options}
const max=typeof opts.maxLength==="number"?Math.min(MAX_LENGTH,opts.maxLength):MAX_LENGTH
const len=input.length
if(len>max)throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`)
input=REPLACEMENTS[input]||input
const{DOT_LITERAL:DOT_LITERAL,SLASH_LITERAL:SLASH_LITERAL,ONE_CHAR:ONE_CHAR,DOTS_SLASH:DOTS_SLASH,NO_DOT:NO_DOT,NO_DOTS:NO_DOTS,NO_DOTS_SLASH:NO_DOTS_SLASH,STAR:STAR,START_ANCHOR:START_ANCHOR}=constants.globChars(opts.windows)
const nodot=opts.dot?NO_DOTS:NO_DOT
const slashDot=opts.dot?NO_DOTS_SLASH:NO_DOT
const capture=opts.capture?"":"?:"
const state={negated:false,prefix:""}
let star=opts.bash===true?".*?":STAR
if(opts.capture)star=`(${star})`
const globstar=opts=>{if(opts.noglobstar===true)return star
return`(${capture}(?:(?!${START_ANCHOR}${opts.dot?DOTS_SLASH:DOT_LITERAL}).)*?)`}
const create=str=>{switch(str){case"*":return`${nodot}${ONE_CHAR}${star}`
case".*":return`${DOT_LITERAL}${ONE_CHAR}${star}`
case"*.*":return`${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`
case"*/*":return`${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`
case"**":return nodot+globstar(opts)
case"**/*":return`(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`
case"**/*.*":return`(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`
case"**/.*":return`(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`
default:{const match=/^(.*?)\.(\w+)$/.exec(str)
if(!match)return
const source=create(match[1])
if(!source)return
return source+DOT_LITERAL+match[2]}}}
const output=utils.removePrefix(input,state)
let source=create(output)
if(source&&opts.strictSlashes!==true)source+=`${SLASH_LITERAL}?`
return source}
module.exports=parse},8016:(module,__unused_webpack_exports,__nccwpck_require__)=>{"use strict"
const scan=__nccwpck_require__(1781)
const parse=__nccwpck_require__(8265)
const utils=__nccwpck_require__(4059)
const constants=__nccwpck_require__(5595)
const isObject=val=>val&&typeof val==="object"&&!Array.isArray(val)
const picomatch=(glob,options,returnState=false)=>{if(Array.isArray(glob)){const fns=glob.map(input=>picomatch(input,options,returnState))
const arrayMatcher=str=>{for(const isMatch of fns){const state=isMatch(str)
if(state)return state}return false}
return arrayMatcher}const isState=isObject(glob)&&glob.tokens&&glob.input
if(glob===""||typeof glob!=="string"&&!isState)throw new TypeError("Expected pattern to be a non-empty string")
const opts=options||{}
const posix=opts.windows
const regex=isState?picomatch.compileRe(glob,options):picomatch.makeRe(glob,options,false,true)
const state=regex.state
delete regex.state
let isIgnored=()=>false
if(opts.ignore){const ignoreOpts={...options,ignore:null,onMatch:null,onResult:null}
isIgnored=picomatch(opts.ignore,ignoreOpts,returnState)}const matcher=(input,returnObject=false)=>{const{isMatch:isMatch,match:match,output:output}=picomatch.test(input,regex,options,{glob:glob,posix:posix})
const result={glob:glob,state:state,regex:regex,posix:posix,input:input,output:output,match:match,isMatch:isMatch}
if(typeof opts.onResult==="function")opts.onResult(result)
if(isMatch===false){result.isMatch=false
return returnObject?result:false}if(isIgnored(input)){if(typeof opts.onIgnore==="function")opts.onIgnore(result)
result.isMatch=false
return returnObject?result:false}if(typeof opts.onMatch==="function")opts.onMatch(result)
return returnObject?result:true}
if(returnState)matcher.state=state
return matcher}
picomatch.test=(input,regex,options,{glob:glob,posix:posix}={})=>{if(typeof input!=="string")throw new TypeError("Expected input to be a string")
if(input==="")return{isMatch:false,output:""}
const opts=options||{}
const format=opts.format||(posix?utils.toPosixSlashes:null)
let match=input===glob
let output=match&&format?format(input):input
if(match===false){output=format?format(input):input
match=output===glob}if(match===false||opts.capture===true)if(opts.matchBase===true||opts.basename===true)match=picomatch.matchBase(input,regex,options,posix)
else match=regex.exec(output)
return{isMatch:Boolean(match),match:match,output:output}}
picomatch.matchBase=(input,glob,options,posix=options&&options.windows)=>{const regex=glob instanceof RegExp?glob:picomatch.makeRe(glob,options)
return regex.test(utils.basename(input,{windows:posix}))}
picomatch.isMatch=(str,patterns,options)=>picomatch(patterns,options)(str)
picomatch.parse=(pattern,options)=>{if(Array.isArray(pattern))return pattern.map(p=>picomatch.parse(p,options))
return parse(pattern,{...options,fastpaths:false})}
picomatch.scan=(input,options)=>scan(input,options)
picomatch.compileRe=(state,options,returnOutput=false,returnState=false)=>{if(returnOutput===true)return state.output
const opts=options||{}
const prepend=opts.contains?"":"^"
const append=opts.contains?"":"$"
let source=`${prepend}(?:${state.output})${append}`
if(state&&state.negated===true)source=`^(?!${source}).*$`
const regex=picomatch.toRegex(source,options)
if(returnState===true)regex.state=state
return regex}
picomatch.makeRe=(input,options={},returnOutput=false,returnState=false)=>{if(!input||typeof input!=="string")throw new TypeError("Expected a non-empty string")
let parsed={negated:false,fastpaths:true}
if(options.fastpaths!==false&&(input[0]==="."||input[0]==="*"))parsed.output=parse.fastpaths(input,options)
if(!parsed.output)parsed=parse(input,options)
return picomatch.compileRe(parsed,options,returnOutput,returnState)}
picomatch.toRegex=(source,options)=>{try{const opts=options||{}
return new RegExp(source,opts.flags||(opts.nocase?"i":""))}catch(err){if(options&&options.debug===true)throw err
return/$^/}}
picomatch.constants=constants
module.exports=picomatch},1781:(module,__unused_webpack_exports,__nccwpck_require__)=>{"use strict"
const utils=__nccwpck_require__(4059)
const{CHAR_ASTERISK:CHAR_ASTERISK,CHAR_AT:CHAR_AT,CHAR_BACKWARD_SLASH:CHAR_BACKWARD_SLASH,CHAR_COMMA:CHAR_COMMA,CHAR_DOT:CHAR_DOT,CHAR_EXCLAMATION_MARK:CHAR_EXCLAMATION_MARK,CHAR_FORWARD_SLASH:CHAR_FORWARD_SLASH,CHAR_LEFT_CURLY_BRACE:CHAR_LEFT_CURLY_BRACE,CHAR_LEFT_PARENTHESES:CHAR_LEFT_PARENTHESES,CHAR_LEFT_SQUARE_BRACKET:CHAR_LEFT_SQUARE_BRACKET,CHAR_PLUS:CHAR_PLUS,CHAR_QUESTION_MARK:CHAR_QUESTION_MARK,CHAR_RIGHT_CURLY_BRACE:CHAR_RIGHT_CURLY_BRACE,CHAR_RIGHT_PARENTHESES:CHAR_RIGHT_PARENTHESES,CHAR_RIGHT_SQUARE_BRACKET:CHAR_RIGHT_SQUARE_BRACKET}=__nccwpck_require__(5595)
const isPathSeparator=code=>code===CHAR_FORWARD_SLASH||code===CHAR_BACKWARD_SLASH
const depth=token=>{if(token.isPrefix!==true)token.depth=token.isGlobstar?1/0:1}
const scan=(input,options)=>{const opts=options||{}
const length=input.length-1
const scanToEnd=opts.parts===true||opts.tokens===true||opts.scanToEnd===true
const slashes=[]
const tokens=[]
const parts=[]
let str=input
let index=-1
let start=0
let lastIndex=0
let isBrace=false
let isBracket=false
let isGlob=false
let isExtglob=false
let isGlobstar=false
let braceEscaped=false
let backslashes=false
let negated=false
let negatedExtglob=false
let finished=false
let braces=0
let prev
let code
let token={value:"",depth:0,isGlob:false}
const eos=()=>index>=length
const peek=()=>str.charCodeAt(index+1)
const advance=()=>{prev=code
return str.charCodeAt(++index)}
while(index<length){code=advance()
let next
if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=true
code=advance()
if(code===CHAR_LEFT_CURLY_BRACE)braceEscaped=true
continue}if(braceEscaped===true||code===CHAR_LEFT_CURLY_BRACE){braces++
while(eos()!==true&&(code=advance())){if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=true
advance()
continue}if(code===CHAR_LEFT_CURLY_BRACE){braces++
continue}if(braceEscaped!==true&&code===CHAR_DOT&&(code=advance())===CHAR_DOT){isBrace=token.isBrace=true
isGlob=token.isGlob=true
finished=true
if(scanToEnd===true)continue
break}if(braceEscaped!==true&&code===CHAR_COMMA){isBrace=token.isBrace=true
isGlob=token.isGlob=true
finished=true
if(scanToEnd===true)continue
break}if(code===CHAR_RIGHT_CURLY_BRACE){braces--
if(braces===0){braceEscaped=false
isBrace=token.isBrace=true
finished=true
break}}}if(scanToEnd===true)continue
break}if(code===CHAR_FORWARD_SLASH){slashes.push(index)
tokens.push(token)
token={value:"",depth:0,isGlob:false}
if(finished===true)continue
if(prev===CHAR_DOT&&index===start+1){start+=2
continue}lastIndex=index+1
continue}if(opts.noext!==true){const isExtglobChar=code===CHAR_PLUS||code===CHAR_AT||code===CHAR_ASTERISK||code===CHAR_QUESTION_MARK||code===CHAR_EXCLAMATION_MARK
if(isExtglobChar===true&&peek()===CHAR_LEFT_PARENTHESES){isGlob=token.isGlob=true
isExtglob=token.isExtglob=true
finished=true
if(code===CHAR_EXCLAMATION_MARK&&index===start)negatedExtglob=true
if(scanToEnd===true){let parens=0
while(eos()!==true&&(code=advance())){if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=true
advance()
continue}if(code===CHAR_LEFT_PARENTHESES){parens++
continue}if(code===CHAR_RIGHT_PARENTHESES&&--parens===0){finished=true
break}}continue}break}}if(code===CHAR_ASTERISK){if(prev===CHAR_ASTERISK)isGlobstar=token.isGlobstar=true
isGlob=token.isGlob=true
finished=true
if(scanToEnd===true)continue
break}if(code===CHAR_QUESTION_MARK){isGlob=token.isGlob=true
finished=true
if(scanToEnd===true)continue
break}if(code===CHAR_LEFT_SQUARE_BRACKET){while(eos()!==true&&(next=advance())){if(next===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=true
advance()
continue}if(next===CHAR_RIGHT_SQUARE_BRACKET){isBracket=token.isBracket=true
isGlob=token.isGlob=true
finished=true
break}}if(scanToEnd===true)continue
break}if(opts.nonegate!==true&&code===CHAR_EXCLAMATION_MARK&&index===start){negated=token.negated=true
start++
continue}if(opts.noparen!==true&&code===CHAR_LEFT_PARENTHESES){isGlob=token.isGlob=true
if(scanToEnd===true){let parens=1
while(eos()!==true&&(code=advance())){if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=true
advance()
continue}if(code===CHAR_LEFT_PARENTHESES){parens++
continue}if(code===CHAR_RIGHT_PARENTHESES&&--parens===0){finished=true
break}}continue}break}if(isGlob===true){finished=true
if(scanToEnd===true)continue
break}}if(opts.noext===true){isExtglob=false
isGlob=false}let base=str
let prefix=""
let glob=""
if(start>0){prefix=str.slice(0,start)
str=str.slice(start)
lastIndex-=start}if(base&&isGlob===true&&lastIndex>0){base=str.slice(0,lastIndex)
glob=str.slice(lastIndex)}else if(isGlob===true){base=""
glob=str}else base=str
if(base&&base!==""&&base!=="/"&&base!==str)if(isPathSeparator(base.charCodeAt(base.length-1)))base=base.slice(0,-1)
if(opts.unescape===true){if(glob)glob=utils.removeBackslashes(glob)
if(base&&backslashes===true)base=utils.removeBackslashes(base)}const state={prefix:prefix,input:input,start:start,base:base,glob:glob,isBrace:isBrace,isBracket:isBracket,isGlob:isGlob,isExtglob:isExtglob,isGlobstar:isGlobstar,negated:negated,negatedExtglob:negatedExtglob}
if(opts.tokens===true){state.maxDepth=0
if(!isPathSeparator(code))tokens.push(token)
state.tokens=tokens}if(opts.parts===true||opts.tokens===true){let prevIndex
for(let idx=0;idx<slashes.length;idx++){const n=prevIndex!==void 0?prevIndex+1:start
const i=slashes[idx]
const value=input.slice(n,i)
if(opts.tokens){if(idx===0&&start!==0){tokens[idx].isPrefix=true
tokens[idx].value=prefix}else tokens[idx].value=value
depth(tokens[idx])
state.maxDepth+=tokens[idx].depth}if(i>=start){parts.push(value)
prevIndex=i}}const n=prevIndex!==void 0?prevIndex+1:start
const value=input.slice(n)
parts.push(value)
if(opts.tokens&&prevIndex&&prevIndex+1<input.length){tokens[tokens.length-1].value=value
depth(tokens[tokens.length-1])
state.maxDepth+=tokens[tokens.length-1].depth}state.slashes=slashes
state.parts=parts}return state}
module.exports=scan},4059:(__unused_webpack_module,exports,__nccwpck_require__)=>{"use strict"
const{REGEX_BACKSLASH:REGEX_BACKSLASH,REGEX_REMOVE_BACKSLASH:REGEX_REMOVE_BACKSLASH,REGEX_SPECIAL_CHARS:REGEX_SPECIAL_CHARS,REGEX_SPECIAL_CHARS_GLOBAL:REGEX_SPECIAL_CHARS_GLOBAL}=__nccwpck_require__(5595)
exports.isObject=val=>val!==null&&typeof val==="object"&&!Array.isArray(val)
exports.hasRegexChars=str=>REGEX_SPECIAL_CHARS.test(str)
exports.isRegexChar=str=>str.length===1&&exports.hasRegexChars(str)
exports.escapeRegex=str=>str.replace(REGEX_SPECIAL_CHARS_GLOBAL,"\\$1")
exports.toPosixSlashes=str=>str.replace(REGEX_BACKSLASH,"/")
exports.isWindows=()=>{if(typeof navigator!=="undefined"&&navigator.platform){const platform=navigator.platform.toLowerCase()
return platform==="win32"||platform==="windows"}if(typeof process!=="undefined"&&process.platform)return process.platform==="win32"
return false}
exports.removeBackslashes=str=>str.replace(REGEX_REMOVE_BACKSLASH,match=>match==="\\"?"":match)
exports.escapeLast=(input,char,lastIdx)=>{const idx=input.lastIndexOf(char,lastIdx)
if(idx===-1)return input
if(input[idx-1]==="\\")return exports.escapeLast(input,char,idx-1)
return`${input.slice(0,idx)}\\${input.slice(idx)}`}
exports.removePrefix=(input,state={})=>{let output=input
if(output.startsWith("./")){output=output.slice(2)
state.prefix="./"}return output}
exports.wrapOutput=(input,state={},options={})=>{const prepend=options.contains?"":"^"
const append=options.contains?"":"$"
let output=`${prepend}(?:${input})${append}`
if(state.negated===true)output=`(?:^(?!${output}).*$)`
return output}
exports.basename=(path,{windows:windows}={})=>{const segs=path.split(windows?/[\\/]/:"/")
const last=segs[segs.length-1]
if(last==="")return segs[segs.length-2]
return last}},9353:(module,__unused_webpack_exports,__nccwpck_require__)=>{"use strict"
module.exports=__nccwpck_require__(8016)},2049:(module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.a(module,async(__webpack_handle_async_dependencies__,__webpack_async_result__)=>{try{__nccwpck_require__.r(__webpack_exports__)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__(1313)
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__(9438)
var commander__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(8179)
var _program_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__(2776)
process.stdout.on("error",error=>{if((0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__.$N)(error)!=="EPIPE")throw error})
try{const args=process.argv.slice(2)
await(await(0,_program_js__WEBPACK_IMPORTED_MODULE_1__.r)(args)).parseAsync(args,{from:"user"})}catch(error){const isUsage=error instanceof commander__WEBPACK_IMPORTED_MODULE_0__.b7
process.exitCode=isUsage&&error.exitCode===0?0:2
if(!isUsage)process.stderr.write(`pmf: ${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_3__.pj)((0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__.Ic)(error))}\n`)
if(process.env.PMF_DEBUG&&error instanceof Error)process.stderr.write(`${error.stack??""}\n`)}process.stderr.write("",()=>process.stdout.write("",()=>process.exit()))
__webpack_async_result__()}catch(e){__webpack_async_result__(e)}},1)},1428:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{$L:()=>offlineOption,Cq:()=>positiveInteger,Ec:()=>jsonOption,K1:()=>examples,KJ:()=>configOption,ZD:()=>repeated,aX:()=>someText})
var commander__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(8179)
const configOption=()=>new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--config <file>","a configuration file other than .pmf.yml")
const jsonOption=()=>new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--json","print JSON")
const offlineOption=()=>new commander__WEBPACK_IMPORTED_MODULE_0__.c$("--offline","look up no pull request; citations become counted skips").env("PMF_OFFLINE")
function someText(text){if(text.trim()==="")throw new commander__WEBPACK_IMPORTED_MODULE_0__.Di("It must not be empty.")
return text}function repeated(text,earlier){return[...earlier??[],text]}function positiveInteger(text){if(!/^[1-9]\d{0,5}$/.test(text))throw new commander__WEBPACK_IMPORTED_MODULE_0__.Di("Give a whole number from 1 up.")
return Number(text)}function examples(commands){const width=Math.max(...Object.keys(commands).map(command=>command.length))
return["\nExamples:",...Object.entries(commands).map(([command,purpose])=>`  ${command.padEnd(width)}  ${purpose}`.trimEnd())].join("\n")}},2776:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{r:()=>createProgram})
var report_escape=__nccwpck_require__(1313)
var version=__nccwpck_require__(7157)
var esm=__nccwpck_require__(8179)
var options=__nccwpck_require__(1428)
var external_node_path_=__nccwpck_require__(6760)
var pull_requests=__nccwpck_require__(2512)
var repository=__nccwpck_require__(5747)
var memo=__nccwpck_require__(875)
class Session{chosenFolder
repository=(0,memo.R)(()=>repository.L.around(this.resolve(".")))
constructor(chosenFolder){this.chosenFolder=chosenFolder}resolve(path){return(0,external_node_path_.resolve)(this.chosenFolder()??".",path)}runOptions(flags,patienceMs){const repository=this.repository()
return{repository:repository,configFile:flags.config&&this.resolve(flags.config),cache:{full:flags.full??false,isCi:!["","false","0"].includes(process.env.CI??"")},lookUpFor:config=>{const online=(0,memo.R)(async()=>(await Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(4)]).then(__nccwpck_require__.bind(__nccwpck_require__,7004))).gitHubLookUp({repository:repository,config:config,env:process.env,patienceMs:patienceMs}))
return flags.offline?pull_requests.WK:async refs=>(await online())(refs)}}}}const MODULES=[{commands:["init"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(612)]).then(__nccwpck_require__.bind(__nccwpck_require__,4612))},{commands:["check"],load:()=>__nccwpck_require__.e(424).then(__nccwpck_require__.bind(__nccwpck_require__,4424))},{commands:["rules","explain"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(805),__nccwpck_require__.e(831),__nccwpck_require__.e(8),__nccwpck_require__.e(707),__nccwpck_require__.e(96),__nccwpck_require__.e(474)]).then(__nccwpck_require__.bind(__nccwpck_require__,6474))},{commands:["hook"],load:()=>Promise.all([__nccwpck_require__.e(461),__nccwpck_require__.e(794)]).then(__nccwpck_require__.bind(__nccwpck_require__,7794))},{commands:["new","advance","case-study"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(805),__nccwpck_require__.e(831),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(707),__nccwpck_require__.e(96),__nccwpck_require__.e(130),__nccwpck_require__.e(334),__nccwpck_require__.e(697)]).then(__nccwpck_require__.bind(__nccwpck_require__,3936))},{commands:["task","factor"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(805),__nccwpck_require__.e(831),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(707),__nccwpck_require__.e(96),__nccwpck_require__.e(130),__nccwpck_require__.e(342)]).then(__nccwpck_require__.bind(__nccwpck_require__,3827))},{commands:["log","cache-hit"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(334),__nccwpck_require__.e(527)]).then(__nccwpck_require__.bind(__nccwpck_require__,7111))},{commands:["cache"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(334),__nccwpck_require__.e(703)]).then(__nccwpck_require__.bind(__nccwpck_require__,1279))},{commands:["status","measure","route"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(805),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(707),__nccwpck_require__.e(305)]).then(__nccwpck_require__.bind(__nccwpck_require__,5305))},{commands:["smoke"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(771)]).then(__nccwpck_require__.bind(__nccwpck_require__,1771))},{commands:["dashboard"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(805),__nccwpck_require__.e(831),__nccwpck_require__.e(8),__nccwpck_require__.e(707),__nccwpck_require__.e(96),__nccwpck_require__.e(130),__nccwpck_require__.e(568),__nccwpck_require__.e(224)]).then(__nccwpck_require__.bind(__nccwpck_require__,3224))},{commands:["cycle"],load:()=>__nccwpck_require__.e(331).then(__nccwpck_require__.bind(__nccwpck_require__,331))},{commands:["adoption","debt"],load:()=>Promise.all([__nccwpck_require__.e(395),__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(805),__nccwpck_require__.e(831),__nccwpck_require__.e(267),__nccwpck_require__.e(8),__nccwpck_require__.e(707),__nccwpck_require__.e(96),__nccwpck_require__.e(130),__nccwpck_require__.e(568),__nccwpck_require__.e(403)]).then(__nccwpck_require__.bind(__nccwpck_require__,7403))},{commands:["changelog"],load:()=>Promise.all([__nccwpck_require__.e(547),__nccwpck_require__.e(461),__nccwpck_require__.e(8),__nccwpck_require__.e(607)]).then(__nccwpck_require__.bind(__nccwpck_require__,3607))}]
async function createProgram(args){const program=new esm.uB("pmf").description("Checks that what a repository says about itself is true.").version(version.x).option("-C <dir>","run as if started in this folder").exitOverride().configureOutput({outputError:(text,write)=>{const line=text.trim().replace(/^error: /,"").replaceAll("\n"," ")
write(`pmf: ${(0,report_escape.pj)(line)}${/[.)]$/.test(line)?"":"."} See pmf --help.\n`)}}).addHelpText("after",`${(0,options.K1)({"pmf init":"set a repository up","pmf check":"every finding in the working tree","pmf check --base main":"what this branch adds, as a pull request would be judged","pmf explain TASK_LIE":"what a finding means"})}\n\nExit codes: 0 passed, 1 findings, 2 could not run.`)
const name=args.find((arg,n)=>!arg.startsWith("-")&&args[n-1]!=="-C")??""
const wanted=MODULES.filter(({commands:commands})=>commands.includes(name))
const session=new Session(()=>program.opts().C)
for(const{load:load}of wanted.length>0?wanted:MODULES)(await load()).register(program,session)
for(const command of program.commands.flatMap(parent=>[parent,...parent.commands]))if(!command.options.some(({long:long})=>long==="--offline"))command.addOption((0,options.$L)().hideHelp())
return program}},2512:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{TN:()=>keyOf,WK:()=>offline,tO:()=>showRef,uA:()=>PullRequests})
var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(8128)
const offline=refs=>Promise.resolve(refs.map(()=>({is:"unknown",reason:"offline, so no pull request is looked up"})))
function keyOf({host:host="",repository:repository="",number:number}){return`${host}/${repository}#${number}`.toLowerCase()}function showRef({repository:repository,number:number}){return`pull request #${number}${repository===void 0?"":` of ${repository}`}`}class PullRequests{lookUp
#answers=new Map
constructor(lookUp){this.lookUp=lookUp}async ask(refs){const open=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.pD)(refs,keyOf).filter(ref=>!this.#answers.has(keyOf(ref)))
if(open.length===0)return
const answers=await this.lookUp(open)
open.forEach((ref,n)=>this.#answers.set(keyOf(ref),answers[n]))}answer(ref){return this.#answers.get(keyOf(ref))??{is:"unknown",reason:"a commit looks up only the numbers that it adds"}}}},330:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{T:()=>Git})
var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(1421)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__(6760)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__(9438)
const SETTINGS=["-c","core.fsmonitor=false","-c","core.quotePath=false","-c","log.showSignature=false"]
class Git{folder
#env=inheritedEnvironment()
constructor(folder){this.folder=folder}attempt(args,{input:input,env:env,maxBytes:maxBytes=2**31-1}={}){const{status:status,stdout:stdout,stderr:stderr,error:error}=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git",[...SETTINGS,...args],{cwd:this.folder,env:{...this.#env,...env},input:input,maxBuffer:maxBytes})
if((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error)==="ENOENT")return{ok:false,stdout:Buffer.alloc(0),complaint:"git is not on PATH; install it",overflowed:false}
return{ok:status===0&&!error,stdout:stdout,complaint:causeIn(String(stderr)),overflowed:(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error)==="ENOBUFS"}}bytes(args,options){return this.#outputOf(args,this.attempt(args,options))}records(args,options){return recordsIn(this.bytes(args,options))}async startRecords(args){return recordsIn(this.#outputOf(args,await this.start(args)))}ask(args,options){const{ok:ok,stdout:stdout}=this.attempt(args,options)
return ok?stdout.toString().trim():void 0}start(args,{env:env,signal:signal}={}){return new Promise(settle=>{const child=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("git",[...SETTINGS,...args],{cwd:this.folder,env:{...this.#env,...env},stdio:["ignore","pipe","pipe"],signal:signal})
const output=[]
let errors=""
child.stdout.on("data",chunk=>output.push(chunk))
child.stderr.on("data",chunk=>errors+=chunk.toString())
child.on("close",status=>{settle({ok:status===0,stdout:Buffer.concat(output),complaint:causeIn(errors),overflowed:false})})
child.on("error",error=>{child.stdout.destroy()
child.stderr.destroy()
settle({ok:false,stdout:Buffer.alloc(0),complaint:signal?.aborted?"no answer in time":error.message,overflowed:false})})})}#outputOf(args,{ok:ok,stdout:stdout,complaint:complaint}){if(!ok)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`git ${args[0]??""} failed in ${this.folder}: ${complaint}`)
return stdout}}function recordsIn(output){return output.toString().split("\0").filter(Boolean)}function causeIn(stderr){const lines=stderr.trim().split("\n")
return(lines.find(line=>/^(?:fatal|error): /.test(line))??lines[0]??"").replace(/^(?:fatal|error): /,"")}function inheritedEnvironment(){const env={...process.env,GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"}
if(env.GIT_DIR)env.GIT_WORK_TREE??="."
for(const name of["GIT_DIR","GIT_WORK_TREE","GIT_INDEX_FILE"]){const path=env[name]
if(path)env[name]=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path)}return env}},9117:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{D4:()=>decode,KK:()=>encodingFault,lF:()=>encode})
var node_buffer__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(4573)
const WINDOWS_1252="\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178"
const NOT_ASCII=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
function decode(bytes){const units=()=>bytes.subarray(2,bytes.length-bytes.length%2)
if(bytes[0]===255&&bytes[1]===254)return{text:units().toString("utf16le"),encoding:"utf-16le"}
if(bytes[0]===254&&bytes[1]===255)return{text:Buffer.from(units()).swap16().toString("utf16le"),encoding:"utf-16be"}
let start=0
while(bytes[start]===239&&bytes[start+1]===187&&bytes[start+2]===191)start+=3
const utf8=start?"utf-8-bom":"utf-8"
const text=bytes.toString("utf8",start)
if(!text.includes("\ufffd")||(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))return{text:text,encoding:utf8}
const raw=bytes.toString("latin1",start)
return isMostlyUtf8(raw)?{text:raw.replace(NOT_ASCII,fromEither),encoding:utf8}:{text:raw.replace(/[\x80-\x9f]/g,fromEither),encoding:start?"windows-1252-bom":"windows-1252"}}function isMostlyUtf8(raw){let lead=0
for(const[found]of raw.matchAll(NOT_ASCII))lead+=found.length>1?1:-1
return lead>=0}function fromEither(raw){return raw.length>1?Buffer.from(raw,"latin1").toString():WINDOWS_1252[raw.charCodeAt(0)-128]??raw}function encodingFault(text){return text.slice(0,8).includes("\0")?"starts with NUL bytes, as UTF-32 or UTF-16 without a BOM does":void 0}function encode({text:text,encoding:encoding}){switch(encoding){case"utf-8":return Buffer.from(text)
case"utf-8-bom":return Buffer.from(`\ufeff${text}`)
case"utf-16le":return Buffer.from(`\ufeff${text}`,"utf16le")
case"utf-16be":return Buffer.from(`\ufeff${text}`,"utf16le").swap16()
case"windows-1252":return Buffer.from(text.replace(/[\u0100-\uffff]/g,toWindows1252),"latin1")
case"windows-1252-bom":return Buffer.concat([Buffer.from("\ufeff"),encode({text:text,encoding:"windows-1252"})])}}function toWindows1252(character){const index=WINDOWS_1252.indexOf(character)
return index<0?`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`:String.fromCharCode(128+index)}},1088:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{M1:()=>MAX_NESTING,Mp:()=>MAX_YAML_VALUES,PH:()=>TOO_LARGE,gZ:()=>MAX_FILE_BYTES,ou:()=>MAX_YAML_MIB})
const MAX_FILE_BYTES=16*1024*1024
const MAX_NESTING=200
const MAX_YAML_MIB=1
const MAX_YAML_VALUES=1e6
const TOO_LARGE=`is larger than the limit of ${MAX_FILE_BYTES/1024/1024} MiB`},1010:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{FK:()=>isInside,ON:()=>treePath,P1:()=>linkTargets,Vb:()=>nameOf,gU:()=>isUrl,kZ:()=>pathMatcher,sl:()=>isMarkdown,uJ:()=>joinPath,yS:()=>folderOf})
var _support_late_cjs__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__(9642)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(8128)
const IS_TIDY=/^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/
function treePath(written,from=""){if(IS_TIDY.test(written))return from?`${from}/${written}`:written
const slashed=written.trim().replaceAll("\\","/")
if(/^(?:\/|[A-Za-z]:\/)/.test(slashed))return
const names=[]
for(const name of`${from}/${slashed}`.split("/"))if(name===".."){if(names.pop()===void 0)return}else if(name!==""&&name!==".")names.push(name)
return names.join("/")}function joinPath(...parts){let path=""
for(const part of parts)if(part)path=path?`${path}/${part}`:part
return path}function folderOf(path){return path.slice(0,Math.max(path.lastIndexOf("/"),0))}function nameOf(path){return path.slice(path.lastIndexOf("/")+1)}function isInside(path,folder){return folder===""||path===folder||path.startsWith(folder)&&path[folder.length]==="/"}function isMarkdown(path){return/\.md$/i.test(path)}function isUrl(text){return/^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(text)}function linkTargets(link){const targets=unescaped(link)
return/[\u0300-\uffff]|%/.test(link)?(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.Am)(targets.flatMap(path=>[path,path.normalize()])):targets}function unescaped(link){if(!/[#%]/.test(link))return[link]
const bare=link.split("#",1).join()
try{return(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.Am)([decodeURIComponent(bare),bare,link])}catch{return[bare,link]}}function pathMatcher(patterns){const paths=patterns.map(pattern=>treePath(pattern)??pattern)
const globs=paths.filter(path=>/[*?[{]/.test(path))
const fits=globs.length>0?_support_late_cjs__WEBPACK_IMPORTED_MODULE_1__.P()(globs,{dot:true,noextglob:true}):void 0
return path=>paths.some(folder=>isInside(path,folder))||fits?.(path)===true}},4708:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{W:()=>lineIn,s:()=>SourceFile})
var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(8473)
var _encoding_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__(9117)
function lineIn(file,line=1){return{file:file,line:()=>line}}class SourceFile{path
bytes
knownId
unreadable
#text
#lineStarts
cache=()=>{}
constructor(path,bytes,knownId,unreadable){this.path=path
this.bytes=bytes
this.knownId=knownId
this.unreadable=unreadable}static unreadable(path,why){return new SourceFile(path,Buffer.alloc(0),"",why)}as(path){return path===this.path?this:Object.assign(new SourceFile(path,this.bytes,this.knownId,this.unreadable),{cache:this.cache})}get id(){return this.knownId??=(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__.zA)(this.bytes)}get text(){if(this.#text===void 0){const{text:text}=(0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__.D4)(this.bytes)
this.#text=text.includes("\r")?text.replace(/\r\n?/g,"\n"):text}return this.#text}textThrough(marker){const at=this.#text===void 0?this.bytes.indexOf(marker,0,"latin1"):-1
const start=at<0?void 0:this.bytes.toString("latin1",0,at+marker.length)
return start===void 0||/[^\t\n -~]/.test(start)?this.text:start}includes(ascii){return(this.bytes[0]??0)>=254?this.text.includes(ascii):this.bytes.includes(ascii,0,"latin1")}lineAt(offset){const starts=this.#starts()
let[low,high]=[0,starts.length]
while(high-low>1){const middle=low+high>>1
if((starts[middle]??1/0)<=offset)low=middle
else high=middle}return low+1}offsetOf(line){return this.#starts()[line-1]??this.text.length}recall({name:name,schema:schema},part){const known=this.cache()?.get(this.#keyOf(name,part))
return known===void 0?void 0:schema.safeParse(known).data}remember({name:name},value,part){this.cache()?.set(this.#keyOf(name,part),value)}derive(fact,compute,part){const known=this.recall(fact,part)
if(known!==void 0)return known
const value=compute()
this.remember(fact,value,part)
return value}at(offset){return{file:this.path,line:()=>this.lineAt(offset)}}#keyOf(name,part){if(part===void 0)return`${name} ${this.id}`
return part.length<=1500?`${name}: ${part}`:`${name} ${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__.D6)(part)}`}#starts(){if(!this.#lineStarts){const{text:text}=this
this.#lineStarts=[0]
for(let end=text.indexOf("\n");end>=0;end=text.indexOf("\n",end+1))this.#lineStarts.push(end+1)}return this.#lineStarts}}},1313:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{Lx:()=>urlPath,Pq:()=>json,pj:()=>plain,wD:()=>markdown})
const INVISIBLE=/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
function plain(text){return text.replace(INVISIBLE,character=>character==="\n"?"\\n":unicodeEscape(character)).replaceAll("##[","## [").replace(/^(\s*):(?=:)/,"$1\\:")}function unicodeEscape(character){return`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`}function markdown(text){return html(plain(text).replace(/[\\`*[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d{1,9})[.)]/gi,"\\$&")).replaceAll("@","@\u200b")}function html(text){return text.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}function urlPath(path){const wellFormed=Buffer.from(path).toString()
return encodeURIComponent(wellFormed).replaceAll("%2F","/").replaceAll("(","%28").replaceAll(")","%29")}function json(value){const text=JSON.stringify(value,null,2)
return`${text.replace(INVISIBLE,character=>character==="\n"?character:unicodeEscape(character)).replaceAll("##[","#\\u0023[")}\n`}},5747:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{L:()=>Repository})
var external_node_fs_=__nccwpck_require__(3024)
var external_node_path_=__nccwpck_require__(6760)
var git_git=__nccwpck_require__(330)
var errors=__nccwpck_require__(9438)
var disk_file=__nccwpck_require__(7505)
function kindOfMode(mode){if(mode==="120000")return"link"
return mode==="160000"?"submodule":"file"}async function commitSource(git,store,commit){const entries=new Map
for(const record of await git.startRecords(["ls-tree","-r","-z",commit])){const tab=record.indexOf("\t")
entries.set(record.slice(tab+1),{kind:kindOfMode(record.slice(0,6)),id:record.slice(record.indexOf(" ",7)+1,tab)})}return blobSource(entries,store)}const EMPTY_BLOB=["e69de29bb2d1d6434b8b29ae775ad8c2e48c5391","473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"]
async function indexSource(git,store,committed){const entries=new Map
const empty=[]
for(const record of await git.startRecords(["ls-files","--stage","-z"])){const tab=record.indexOf("\t")
const[path,id]=[record.slice(tab+1),record.slice(7,tab-2)]
if(record[tab-1]!=="0")throw new errors.yo(`${path} has an unresolved merge conflict. Resolve it and git add it.`)
entries.set(path,{kind:kindOfMode(record.slice(0,6)),id:id})
if(EMPTY_BLOB.includes(id))empty.push(path)}const{entries:before}=await committed
const announced=empty.some(path=>!before.has(path))?git.records(["diff-files","--name-only","--relative","--diff-filter=A","-z"]):[]
for(const path of announced)entries.delete(path)
return blobSource(entries,store)}function blobSource(entries,store){return{entries:entries,preload:(paths,alsoFrom=[])=>{const blobsIn=source=>paths.flatMap(path=>{const entry=source.entries.get(path)
return entry?.id===void 0||entry.kind==="submodule"?[]:{path:path,id:entry.id}})
store.preload([{entries:entries},...alsoFrom].flatMap(blobsIn))},read:path=>store.fromGit(path,entries.get(path)?.id??"")}}async function diskSource(root,git,store){const known=git&&await listWithGit(root,git)
const entries=known?.size?known:await listWithoutGit(root)
const inGit=blobSource(entries,store)
return{entries:entries,preload:inGit.preload,read:path=>{const{id:id,kind:kind}=entries.get(path)??{}
if(id!==void 0)return inGit.read(path)
return kind==="link"?store.fromBytes(path,(0,external_node_fs_.readlinkSync)((0,external_node_path_.join)(root,path),"buffer")):(0,disk_file.m)(root,path,store)}}}async function listWithGit(root,git){const entries=new Map
const differing=[]
const trackedLinks=new Set
for(const record of await git.startRecords(["ls-files","-z","-t","--stage","--cached","--deleted","--others","--exclude-standard"])){const tab=record.indexOf("\t")
const path=record.slice(record[0]==="?"?2:tab+1).replace(/\/$/,"")
const kind=kindOfMode(record.slice(2,8))
if(kind==="link")trackedLinks.add(path)
if(record[0]==="H"&&kind!=="link")entries.set(path,{kind:kind})
else if(record[0]==="S"&&!kindOnDisk(root,path))entries.set(path,{kind:kind,id:record.slice(9,tab-2)})
else differing.push(path)}for(const path of differing){const kind=kindOnDisk(root,path)
if(kind)entries.set(path,{kind:kind})
else entries.delete(path)}const newLinks=differing.filter(path=>entries.get(path)?.kind==="link"&&!trackedLinks.has(path))
if(newLinks.length>0)for(const path of entries.keys())if(newLinks.some(link=>path.startsWith(`${link}/`)))entries.delete(path)
return entries}function kindOnDisk(root,path){try{const stats=(0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root,path))
if(stats.isDirectory())return(0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root,path,".git"),{throwIfNoEntry:false})&&"submodule"
return stats.isSymbolicLink()?"link":"file"}catch(error){return(0,errors.$N)(error)==="ENOENT"||(0,errors.$N)(error)==="ENOTDIR"?void 0:"file"}}async function listWithoutGit(root){const{default:glob}=await __nccwpck_require__.e(648).then(__nccwpck_require__.t.bind(__nccwpck_require__,5648,23))
const found=glob.sync("**",{cwd:root,dot:true,objectMode:true,onlyFiles:false,followSymbolicLinks:false,ignore:["**/node_modules/**","**/.git/**"]})
const files=found.filter(({dirent:dirent})=>!dirent.isDirectory())
return new Map(files.map(({path:path,dirent:dirent})=>[path,{kind:dirent.isSymbolicLink()?"link":"file"}]))}var limits=__nccwpck_require__(1088)
var lists=__nccwpck_require__(8128)
class Blobs{git
#known=new Map
constructor(git){this.git=git}load(ids){const wanted=(0,lists.Am)(ids).filter(id=>!this.#known.has(id))
if(wanted.length===0)return
const batch=this.git.attempt(["cat-file","--batch","--buffer"],{input:lines(wanted),maxBytes:limits.gZ})
if(batch.overflowed)this.#loadLarge(wanted)
else if(batch.ok)this.#keep(batch.stdout)
else throw new errors.yo(`git could not read the repository's files: ${batch.complaint}`)}get(id){this.load([id])
const blob=this.#known.get(id)
if(!blob)throw new errors.yo(`git does not have the object ${id}. Fetch again, or run git fsck.`)
return blob}#loadLarge(ids){const sizes=this.git.bytes(["cat-file","--batch-check","--buffer"],{input:lines(ids)})
for(const header of sizes.toString().split("\n")){const[id="",,size]=header.split(" ")
if(Number(size)>limits.gZ)this.#known.set(id,{unreadable:limits.PH})}const rest=ids.filter(id=>!this.#known.has(id))
if(rest.length>0)this.#keep(this.git.bytes(["cat-file","--batch","--buffer"],{input:lines(rest)}))}#keep(output){for(let at=0;at<output.length;){const start=output.indexOf(10,at)+1
const[id="",,size]=output.toString("latin1",at,start-1).split(" ")
if(size!==void 0)this.#known.set(id,output.subarray(start,start+Number(size)))
at=size===void 0?start:start+Number(size)+1}}}function lines(ids){return`${ids.join("\n")}\n`}var source_file=__nccwpck_require__(4708)
class FileStore{#versions=new Map
#blobs
facts
#cache=()=>this.facts
constructor(git){this.#blobs=new Blobs(git)}preload(files){this.#blobs.load(files.filter(({path:path,id:id})=>!this.#find(path,file=>file.id===id)).map(({id:id})=>id))}fromGit(path,id){const known=this.#find(path,file=>file.id===id)
if(known)return known
const blob=this.#blobs.get(id)
return this.#keep(Buffer.isBuffer(blob)?new source_file.s(path,blob,id):source_file.s.unreadable(path,blob.unreadable))}fromBytes(path,bytes){return this.#find(path,file=>!file.unreadable&&file.bytes.equals(bytes))??this.#keep(new source_file.s(path,bytes))}#find(path,fits){return this.#versions.get(path)?.find(fits)}#keep(file){file.cache=this.#cache
this.#versions.set(file.path,[file,...this.#versions.get(file.path)??[]])
return file}}var tree=__nccwpck_require__(3628)
const ROOT_MARKS=[".pmf.yml",".claude/features",".claude/skills",".claude-plugin","docs/case-studies"]
class Repository{root
checkout
store
constructor(root,checkout){this.root=root
this.checkout=checkout
this.store=new FileStore(checkout?.git??new git_git.T(root))}static at(folder){if(!(0,external_node_fs_.statSync)(folder,{throwIfNoEntry:false})?.isDirectory())throw new errors.yo(`${folder} is not a folder. Name the folder that holds the records.`)
const root=(0,external_node_fs_.realpathSync)(folder)
return new Repository(root,findCheckout(root))}static around(folder){const start=Repository.at(folder)
if(!start.checkout)return start
let root=start.root
for(let depth=start.checkout.prefix.split("/").length-1;depth>0;depth--){if(ROOT_MARKS.some(mark=>(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root,mark))))break
root=(0,external_node_path_.dirname)(root)}return root===start.root?start:Repository.at(root)}requireCheckout(){if(this.checkout)return this.checkout
const{complaint:complaint}=new git_git.T(this.root).attempt(["rev-parse","--show-toplevel"])
throw new errors.yo(`this needs a git checkout, and ${this.root} is in none (${complaint}). Run git init, or check the repository out first.`)}get git(){return this.requireCheckout().git}privatePath(name){return this.checkout&&(0,external_node_path_.join)(this.checkout.commonFolder,"pmf",name)}async workingTree(){return new tree.PH(await diskSource(this.root,this.checkout?.git,this.store))}async indexTree(lastCommit){return new tree.PH(await indexSource(this.git,this.store,lastCommit.then(({source:source})=>source)))}async commitTree(id){return new tree.PH(await commitSource(this.git,this.store,id))}}function isOwnGitFolder(folder){const stats=(0,external_node_fs_.lstatSync)(folder,{throwIfNoEntry:false})
return stats?.isDirectory()===true&&stats.uid===process.getuid?.()&&(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder,"HEAD"))}function findCheckout(root){const git=new git_git.T(root)
const own=(0,external_node_path_.join)(root,".git")
const isRedirected=["GIT_DIR","GIT_WORK_TREE","GIT_COMMON_DIR"].some(name=>process.env[name])
if(!isRedirected&&isOwnGitFolder(own))return{git:git,top:root,prefix:"",gitFolder:own,commonFolder:own}
const answer=git.attempt(["rev-parse","--show-toplevel","--absolute-git-dir","--git-common-dir","--show-prefix"])
if(!answer.ok)return
const[top="",gitFolder="",common="",prefix=""]=answer.stdout.toString().split("\n")
return{git:git,top:top,prefix:prefix,gitFolder:gitFolder,commonFolder:(0,external_node_path_.resolve)(root,common)}}},9438:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{$N:()=>codeOf,Ic:()=>describeFailure,bD:()=>messageOf,yo:()=>UserError})
class UserError extends Error{name="UserError"}function messageOf(error){return error instanceof Error?error.message:String(error)}function codeOf(error){return error instanceof Error&&"code"in error&&typeof error.code==="string"?error.code:void 0}function describeFailure(error){if(error instanceof UserError)return error.message
if(error instanceof Error&&"syscall"in error)return`${error.message}. Check the path and its permissions.`
return`internal error: ${messageOf(error)}. Please report it; PMF_DEBUG=1 shows the stack.`}},8473:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{BC:()=>shortHash,D6:()=>longHash,zA:()=>blobId})
var _late_cjs__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(9642)
function longHash(content){return _late_cjs__WEBPACK_IMPORTED_MODULE_0__.E().createHash("sha256").update(content).digest("hex")}function shortHash(content){return longHash(content).slice(0,16)}function blobId(bytes){return _late_cjs__WEBPACK_IMPORTED_MODULE_0__.E().createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex")}},8128:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{$z:()=>groupBy,Am:()=>unique,VN:()=>chunks,cz:()=>sum,n6:()=>compareText,pD:()=>uniqueBy})
function groupBy(items,keyOf){const groups=new Map
for(const item of items){const key=keyOf(item)
const group=groups.get(key)
if(group)group.push(item)
else groups.set(key,[item])}return groups}function unique(items){return[...new Set(items)]}function uniqueBy(items,keyOf){const seen=new Set
return items.filter(item=>seen.size<seen.add(keyOf(item)).size)}function chunks(items,size){return Array.from({length:Math.ceil(items.length/size)},(_,n)=>items.slice(n*size,(n+1)*size))}function sum(numbers){return numbers.reduce((total,number)=>total+number,0)}function compareText(a,b){return a<b?-1:Number(a>b)}},875:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{R:()=>lazy,p:()=>memo})
function memo(compute){const known=new WeakMap
return key=>{let entry=known.get(key)
if(!entry)known.set(key,entry={value:compute(key)})
return entry.value}}function lazy(compute){let entry
return()=>(entry??={value:compute()}).value}},7157:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{x:()=>VERSION})
const VERSION="7.7.0"},7505:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{m:()=>readFromDisk})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__(6760)
var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__(1088)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__(1010)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__(4708)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__(9438)
var _tree_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__(3628)
const FLAGS=node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY|node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW|node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK
const SMALL=256*1024
let slab=Buffer.alloc(0)
function readFromDisk(root,path,store){const location=`${root}/${path}`
try{const bytes=readWithin(location)
return bytes?store.fromBytes(path,bytes):_read_source_file_js__WEBPACK_IMPORTED_MODULE_2__.s.unreadable(path,_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.PH)}catch(error){const target=(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__.$N)(error)==="ELOOP"?linkTarget(location):void 0
if(target===void 0)return _read_source_file_js__WEBPACK_IMPORTED_MODULE_2__.s.unreadable(path,`cannot be opened (${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__.$N)(error)??"unknown error"})`)
const inside=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_5__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root,target))
return inside===void 0?_read_source_file_js__WEBPACK_IMPORTED_MODULE_2__.s.unreadable(path,_tree_js__WEBPACK_IMPORTED_MODULE_6__.X$):readFromDisk(root,inside,store).as(path)}}function linkTarget(location){try{return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(location)}catch{return}}function readWithin(location){const descriptor=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(location,FLAGS)
try{if(slab.length<SMALL)slab=Buffer.allocUnsafeSlow(SMALL*16)
const length=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor,slab,0,SMALL,0)
if(length===SMALL)return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor).size>_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.gZ?void 0:(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(descriptor)
const bytes=slab.subarray(0,length)
slab=slab.subarray(length)
return bytes}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor)}}},3628:(__unused_webpack_module,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{PH:()=>Tree,X$:()=>LEAVES,sl:()=>preloadTogether})
var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__(1010)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__(4708)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(875)
const BEYOND=Symbol("beyond")
const LEAVES="lies behind a link or submodule that leaves the repository"
const MAX_LINK_HOPS=40
class Tree{source
#files=new Map
#folders=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.R)(()=>indexFolders(this.source.entries.keys()))
#detours=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.R)(()=>{const detours=new Map
this.source.entries.forEach((entry,path)=>{if(entry.kind!=="file")detours.set(path,entry)})
this.source.preload?.([...detours].flatMap(([path,{kind:kind}])=>kind==="link"?path:[]))
return detours})
constructor(source){this.source=source}has(path){return this.#resolve(path)!==void 0}hasFile(path){const real=this.#resolve(path)
return real===BEYOND||real!==void 0&&this.source.entries.has(real)}hasFolder(path){const real=this.realPath(path)
return real!==void 0&&!this.source.entries.has(real)}realPath(path){const real=this.#resolve(path)
return real===BEYOND?void 0:real}isPlain(folder){return![...this.#detours().keys()].some(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.FK)(path,folder)||(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.FK)(folder,path))}children(folder){const real=this.realPath(folder)
return real===void 0?[]:[...this.#folders().get(real)??[]].sort()}filesUnder(folder){const files=[]
const hasDetours=this.#detours().size>0
const seen=new Set
const links=[folder]
const walk=(path,real)=>{if(real===BEYOND)files.push(path)
if(typeof real!=="string"||seen.size===seen.add(real).size)return
if(this.source.entries.has(real))files.push(path)
for(const name of this.#folders().get(real)??[]){const child=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(real,name)
const shown=path===real?child:(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(path,name)
const kind=this.source.entries.get(child)?.kind
if(kind==="file"&&!hasDetours)files.push(shown)
else if(kind==="link")links.push(shown)
else if(kind!=="submodule")walk(shown,child)}}
for(const path of links)walk(path,this.#resolve(path))
return files.filter(path=>path!==folder).sort()}otherCase(path){let found=""
for(const part of path.split("/")){const name=this.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(found,part))?part:this.children(found).find(child=>child.toLowerCase()===part.toLowerCase())
if(name===void 0)return
found=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(found,name)}return found===path?void 0:found}read(path){const real=this.#resolve(path)
if(real===void 0||real!==BEYOND&&!this.source.entries.has(real))return
let file=this.#files.get(path)
if(!file){file=real===BEYOND?_read_source_file_js__WEBPACK_IMPORTED_MODULE_2__.s.unreadable(path,LEAVES):this.source.read(real).as(path)
this.#files.set(path,file)}return file}readAll(paths){this.source.preload?.(paths.flatMap(path=>this.#files.has(path)?[]:this.realPath(path)??[]))
return paths.flatMap(path=>this.read(path)??[])}#resolve(path){const kind=this.source.entries.get(path)?.kind
if(kind==="file"||kind===void 0&&this.#folders().has(path))return path
const isDirect=this.#detours().size===0||kind===void 0&&this.#folders().has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.yS)(path))
const real=isDirect?path:this.#followLinks(path)
if(typeof real!=="string"||this.#isListed(real))return real
return/[^ -~]/.test(real)?[real.normalize("NFC"),real.normalize("NFD")].find(form=>this.#isListed(form)):void 0}#isListed(path){return this.source.entries.has(path)||this.#folders().has(path)}#followLinks(path,hops=0){for(let end=-1;end<path.length;){end=path.indexOf("/",end+1)
if(end<0)end=path.length
const head=path.slice(0,end)
const kind=this.#detours().get(head)?.kind
if(kind==="submodule")return BEYOND
if(kind!=="link")continue
if(hops===MAX_LINK_HOPS)return
const target=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.ON)(this.source.read(head).text,(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.yS)(head))
return target===void 0?BEYOND:this.#followLinks((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.uJ)(target,path.slice(end+1)),hops+1)}return path}}function preloadTogether([first,...others],paths){first?.source.preload?.(paths,others.map(({source:source})=>source))}function indexFolders(paths){const folders=new Map([["",[]]])
const add=path=>{const folder=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.yS)(path)
const names=folders.get(folder)
if(names)names.push((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.Vb)(path))
else{folders.set(folder,[(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.Vb)(path)])
add(folder)}}
for(const path of paths)add(path)
return folders}},2613:module=>{"use strict"
module.exports=require("assert")},9140:module=>{"use strict"
module.exports=require("constants")},4434:module=>{"use strict"
module.exports=require("events")},9896:module=>{"use strict"
module.exports=require("fs")},8611:module=>{"use strict"
module.exports=require("http")},5692:module=>{"use strict"
module.exports=require("https")},9278:module=>{"use strict"
module.exports=require("net")},4589:module=>{"use strict"
module.exports=require("node:assert")},6698:module=>{"use strict"
module.exports=require("node:async_hooks")},4573:module=>{"use strict"
module.exports=require("node:buffer")},1421:module=>{"use strict"
module.exports=require("node:child_process")},7540:module=>{"use strict"
module.exports=require("node:console")},7598:module=>{"use strict"
module.exports=require("node:crypto")},3053:module=>{"use strict"
module.exports=require("node:diagnostics_channel")},610:module=>{"use strict"
module.exports=require("node:dns")},8474:module=>{"use strict"
module.exports=require("node:events")},3024:module=>{"use strict"
module.exports=require("node:fs")},7067:module=>{"use strict"
module.exports=require("node:http")},2467:module=>{"use strict"
module.exports=require("node:http2")},7030:module=>{"use strict"
module.exports=require("node:net")},8161:module=>{"use strict"
module.exports=require("node:os")},6760:module=>{"use strict"
module.exports=require("node:path")},643:module=>{"use strict"
module.exports=require("node:perf_hooks")},1708:module=>{"use strict"
module.exports=require("node:process")},1792:module=>{"use strict"
module.exports=require("node:querystring")},7075:module=>{"use strict"
module.exports=require("node:stream")},8321:module=>{"use strict"
module.exports=require("node:stream/consumers")},8500:module=>{"use strict"
module.exports=require("node:timers/promises")},1692:module=>{"use strict"
module.exports=require("node:tls")},7066:module=>{"use strict"
module.exports=require("node:tty")},3136:module=>{"use strict"
module.exports=require("node:url")},7975:module=>{"use strict"
module.exports=require("node:util")},3429:module=>{"use strict"
module.exports=require("node:util/types")},5919:module=>{"use strict"
module.exports=require("node:worker_threads")},8522:module=>{"use strict"
module.exports=require("node:zlib")},857:module=>{"use strict"
module.exports=require("os")},6928:module=>{"use strict"
module.exports=require("path")},2203:module=>{"use strict"
module.exports=require("stream")},3193:module=>{"use strict"
module.exports=require("string_decoder")},4756:module=>{"use strict"
module.exports=require("tls")},9023:module=>{"use strict"
module.exports=require("util")},8167:module=>{"use strict"
module.exports=require("worker_threads")},8909:(__unused_webpack_module,exports,__nccwpck_require__)=>{const{Argument:Argument}=__nccwpck_require__(9154)
const{Command:Command}=__nccwpck_require__(4348)
const{CommanderError:CommanderError,InvalidArgumentError:InvalidArgumentError}=__nccwpck_require__(1135)
const{Help:Help}=__nccwpck_require__(9754)
const{Option:Option}=__nccwpck_require__(5240)
exports.DM=new Command
exports.gu=name=>new Command(name)
exports.Ww=(flags,description)=>new Option(flags,description)
exports.er=(name,description)=>new Argument(name,description)
exports.uB=Command
exports.c$=Option
exports.ef=Argument
exports._V=Help
exports.b7=CommanderError
exports.Di=InvalidArgumentError
exports.a2=InvalidArgumentError},9154:(__unused_webpack_module,exports,__nccwpck_require__)=>{const{InvalidArgumentError:InvalidArgumentError}=__nccwpck_require__(1135)
class Argument{constructor(name,description){this.description=description||""
this.variadic=false
this.parseArg=void 0
this.defaultValue=void 0
this.defaultValueDescription=void 0
this.argChoices=void 0
switch(name[0]){case"<":this.required=true
this._name=name.slice(1,-1)
break
case"[":this.required=false
this._name=name.slice(1,-1)
break
default:this.required=true
this._name=name
break}if(this._name.endsWith("...")){this.variadic=true
this._name=this._name.slice(0,-3)}}name(){return this._name}_collectValue(value,previous){if(previous===this.defaultValue||!Array.isArray(previous))return[value]
previous.push(value)
return previous}default(value,description){this.defaultValue=value
this.defaultValueDescription=description
return this}argParser(fn){this.parseArg=fn
return this}choices(values){this.argChoices=values.slice()
this.parseArg=(arg,previous)=>{if(!this.argChoices.includes(arg))throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(arg,previous)
return arg}
return this}argRequired(){this.required=true
return this}argOptional(){this.required=false
return this}}function humanReadableArgName(arg){const nameOutput=arg.name()+(arg.variadic===true?"...":"")
return arg.required?"<"+nameOutput+">":"["+nameOutput+"]"}exports.Argument=Argument
exports.humanReadableArgName=humanReadableArgName},4348:(__unused_webpack_module,exports,__nccwpck_require__)=>{const EventEmitter=__nccwpck_require__(8474).EventEmitter
const childProcess=__nccwpck_require__(1421)
const path=__nccwpck_require__(6760)
const fs=__nccwpck_require__(3024)
const process=__nccwpck_require__(1708)
const{Argument:Argument,humanReadableArgName:humanReadableArgName}=__nccwpck_require__(9154)
const{CommanderError:CommanderError}=__nccwpck_require__(1135)
const{Help:Help,stripColor:stripColor}=__nccwpck_require__(9754)
const{Option:Option,DualOptions:DualOptions}=__nccwpck_require__(5240)
const{suggestSimilar:suggestSimilar}=__nccwpck_require__(5030)
class Command extends EventEmitter{constructor(name){super()
this.commands=[]
this.options=[]
this.parent=null
this._allowUnknownOption=false
this._allowExcessArguments=false
this.registeredArguments=[]
this._args=this.registeredArguments
this.args=[]
this.rawArgs=[]
this.processedArgs=[]
this._scriptPath=null
this._name=name||""
this._optionValues={}
this._optionValueSources={}
this._storeOptionsAsProperties=false
this._actionHandler=null
this._executableHandler=false
this._executableFile=null
this._executableDir=null
this._defaultCommandName=null
this._exitCallback=null
this._aliases=[]
this._combineFlagAndOptionalValue=true
this._description=""
this._summary=""
this._argsDescription=void 0
this._enablePositionalOptions=false
this._passThroughOptions=false
this._lifeCycleHooks={}
this._showHelpAfterError=false
this._showSuggestionAfterError=true
this._savedState=null
this._outputConfiguration={writeOut:str=>process.stdout.write(str),writeErr:str=>process.stderr.write(str),outputError:(str,write)=>write(str),getOutHelpWidth:()=>process.stdout.isTTY?process.stdout.columns:void 0,getErrHelpWidth:()=>process.stderr.isTTY?process.stderr.columns:void 0,getOutHasColors:()=>useColor()??(process.stdout.isTTY&&process.stdout.hasColors?.()),getErrHasColors:()=>useColor()??(process.stderr.isTTY&&process.stderr.hasColors?.()),stripColor:str=>stripColor(str)}
this._hidden=false
this._helpOption=void 0
this._addImplicitHelpCommand=void 0
this._helpCommand=void 0
this._helpConfiguration={}
this._helpGroupHeading=void 0
this._defaultCommandGroup=void 0
this._defaultOptionGroup=void 0}copyInheritedSettings(sourceCommand){this._outputConfiguration=sourceCommand._outputConfiguration
this._helpOption=sourceCommand._helpOption
this._helpCommand=sourceCommand._helpCommand
this._helpConfiguration=sourceCommand._helpConfiguration
this._exitCallback=sourceCommand._exitCallback
this._storeOptionsAsProperties=sourceCommand._storeOptionsAsProperties
this._combineFlagAndOptionalValue=sourceCommand._combineFlagAndOptionalValue
this._allowExcessArguments=sourceCommand._allowExcessArguments
this._enablePositionalOptions=sourceCommand._enablePositionalOptions
this._showHelpAfterError=sourceCommand._showHelpAfterError
this._showSuggestionAfterError=sourceCommand._showSuggestionAfterError
return this}_getCommandAndAncestors(){const result=[]
for(let command=this;command;command=command.parent)result.push(command)
return result}command(nameAndArgs,actionOptsOrExecDesc,execOpts){let desc=actionOptsOrExecDesc
let opts=execOpts
if(typeof desc==="object"&&desc!==null){opts=desc
desc=null}opts=opts||{}
const[,name,args]=nameAndArgs.match(/([^ ]+) *(.*)/)
const cmd=this.createCommand(name)
if(desc){cmd.description(desc)
cmd._executableHandler=true}if(opts.isDefault)this._defaultCommandName=cmd._name
cmd._hidden=!!(opts.noHelp||opts.hidden)
cmd._executableFile=opts.executableFile||null
if(args)cmd.arguments(args)
this._registerCommand(cmd)
cmd.parent=this
cmd.copyInheritedSettings(this)
if(desc)return this
return cmd}createCommand(name){return new Command(name)}createHelp(){return Object.assign(new Help,this.configureHelp())}configureHelp(configuration){if(configuration===void 0)return this._helpConfiguration
this._helpConfiguration=configuration
return this}configureOutput(configuration){if(configuration===void 0)return this._outputConfiguration
this._outputConfiguration={...this._outputConfiguration,...configuration}
return this}showHelpAfterError(displayHelp=true){if(typeof displayHelp!=="string")displayHelp=!!displayHelp
this._showHelpAfterError=displayHelp
return this}showSuggestionAfterError(displaySuggestion=true){this._showSuggestionAfterError=!!displaySuggestion
return this}addCommand(cmd,opts){if(!cmd._name)throw new Error(`Command passed to .addCommand() must have a name\n- specify the name in Command constructor or using .name()`)
opts=opts||{}
if(opts.isDefault)this._defaultCommandName=cmd._name
if(opts.noHelp||opts.hidden)cmd._hidden=true
this._registerCommand(cmd)
cmd.parent=this
cmd._checkForBrokenPassThrough()
return this}createArgument(name,description){return new Argument(name,description)}argument(name,description,parseArg,defaultValue){const argument=this.createArgument(name,description)
if(typeof parseArg==="function")argument.default(defaultValue).argParser(parseArg)
else argument.default(parseArg)
this.addArgument(argument)
return this}arguments(names){names.trim().split(/ +/).forEach(detail=>{this.argument(detail)})
return this}addArgument(argument){const previousArgument=this.registeredArguments.slice(-1)[0]
if(previousArgument?.variadic)throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`)
if(argument.required&&argument.defaultValue!==void 0&&argument.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${argument.name()}'`)
this.registeredArguments.push(argument)
return this}helpCommand(enableOrNameAndArgs,description){if(typeof enableOrNameAndArgs==="boolean"){this._addImplicitHelpCommand=enableOrNameAndArgs
if(enableOrNameAndArgs&&this._defaultCommandGroup)this._initCommandGroup(this._getHelpCommand())
return this}const nameAndArgs=enableOrNameAndArgs??"help [command]"
const[,helpName,helpArgs]=nameAndArgs.match(/([^ ]+) *(.*)/)
const helpDescription=description??"display help for command"
const helpCommand=this.createCommand(helpName)
helpCommand.helpOption(false)
if(helpArgs)helpCommand.arguments(helpArgs)
if(helpDescription)helpCommand.description(helpDescription)
this._addImplicitHelpCommand=true
this._helpCommand=helpCommand
if(enableOrNameAndArgs||description)this._initCommandGroup(helpCommand)
return this}addHelpCommand(helpCommand,deprecatedDescription){if(typeof helpCommand!=="object"){this.helpCommand(helpCommand,deprecatedDescription)
return this}this._addImplicitHelpCommand=true
this._helpCommand=helpCommand
this._initCommandGroup(helpCommand)
return this}_getHelpCommand(){const hasImplicitHelpCommand=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))
if(hasImplicitHelpCommand){if(this._helpCommand===void 0)this.helpCommand(void 0,void 0)
return this._helpCommand}return null}hook(event,listener){const allowedValues=["preSubcommand","preAction","postAction"]
if(!allowedValues.includes(event))throw new Error(`Unexpected value for event passed to hook : '${event}'.\nExpecting one of '${allowedValues.join("', '")}'`)
if(this._lifeCycleHooks[event])this._lifeCycleHooks[event].push(listener)
else this._lifeCycleHooks[event]=[listener]
return this}exitOverride(fn){if(fn)this._exitCallback=fn
else this._exitCallback=err=>{if(err.code!=="commander.executeSubCommandAsync")throw err}
return this}_exit(exitCode,code,message){if(this._exitCallback)this._exitCallback(new CommanderError(exitCode,code,message))
process.exit(exitCode)}action(fn){const listener=args=>{const expectedArgsCount=this.registeredArguments.length
const actionArgs=args.slice(0,expectedArgsCount)
if(this._storeOptionsAsProperties)actionArgs[expectedArgsCount]=this
else actionArgs[expectedArgsCount]=this.opts()
actionArgs.push(this)
return fn.apply(this,actionArgs)}
this._actionHandler=listener
return this}createOption(flags,description){return new Option(flags,description)}_callParseArg(target,value,previous,invalidArgumentMessage){try{return target.parseArg(value,previous)}catch(err){if(err.code==="commander.invalidArgument"){const message=`${invalidArgumentMessage} ${err.message}`
this.error(message,{exitCode:err.exitCode,code:err.code})}throw err}}_registerOption(option){const matchingOption=option.short&&this._findOption(option.short)||option.long&&this._findOption(option.long)
if(matchingOption){const matchingFlag=option.long&&this._findOption(option.long)?option.long:option.short
throw new Error(`Cannot add option '${option.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'\n-  already used by option '${matchingOption.flags}'`)}this._initOptionGroup(option)
this.options.push(option)}_registerCommand(command){const knownBy=cmd=>[cmd.name()].concat(cmd.aliases())
const alreadyUsed=knownBy(command).find(name=>this._findCommand(name))
if(alreadyUsed){const existingCmd=knownBy(this._findCommand(alreadyUsed)).join("|")
const newCmd=knownBy(command).join("|")
throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`)}this._initCommandGroup(command)
this.commands.push(command)}addOption(option){this._registerOption(option)
const oname=option.name()
const name=option.attributeName()
if(option.negate){const positiveLongFlag=option.long.replace(/^--no-/,"--")
if(!this._findOption(positiveLongFlag))this.setOptionValueWithSource(name,option.defaultValue===void 0?true:option.defaultValue,"default")}else if(option.defaultValue!==void 0)this.setOptionValueWithSource(name,option.defaultValue,"default")
const handleOptionValue=(val,invalidValueMessage,valueSource)=>{if(val==null&&option.presetArg!==void 0)val=option.presetArg
const oldValue=this.getOptionValue(name)
if(val!==null&&option.parseArg)val=this._callParseArg(option,val,oldValue,invalidValueMessage)
else if(val!==null&&option.variadic)val=option._collectValue(val,oldValue)
if(val==null)if(option.negate)val=false
else if(option.isBoolean()||option.optional)val=true
else val=""
this.setOptionValueWithSource(name,val,valueSource)}
this.on("option:"+oname,val=>{const invalidValueMessage=`error: option '${option.flags}' argument '${val}' is invalid.`
handleOptionValue(val,invalidValueMessage,"cli")})
if(option.envVar)this.on("optionEnv:"+oname,val=>{const invalidValueMessage=`error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`
handleOptionValue(val,invalidValueMessage,"env")})
return this}_optionEx(config,flags,description,fn,defaultValue){if(typeof flags==="object"&&flags instanceof Option)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()")
const option=this.createOption(flags,description)
option.makeOptionMandatory(!!config.mandatory)
if(typeof fn==="function")option.default(defaultValue).argParser(fn)
else if(fn instanceof RegExp){const regex=fn
fn=(val,def)=>{const m=regex.exec(val)
return m?m[0]:def}
option.default(defaultValue).argParser(fn)}else option.default(fn)
return this.addOption(option)}option(flags,description,parseArg,defaultValue){return this._optionEx({},flags,description,parseArg,defaultValue)}requiredOption(flags,description,parseArg,defaultValue){return this._optionEx({mandatory:true},flags,description,parseArg,defaultValue)}combineFlagAndOptionalValue(combine=true){this._combineFlagAndOptionalValue=!!combine
return this}allowUnknownOption(allowUnknown=true){this._allowUnknownOption=!!allowUnknown
return this}allowExcessArguments(allowExcess=true){this._allowExcessArguments=!!allowExcess
return this}enablePositionalOptions(positional=true){this._enablePositionalOptions=!!positional
return this}passThroughOptions(passThrough=true){this._passThroughOptions=!!passThrough
this._checkForBrokenPassThrough()
return this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(storeAsProperties=true){if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options")
if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before setting option values")
this._storeOptionsAsProperties=!!storeAsProperties
return this}getOptionValue(key){if(this._storeOptionsAsProperties)return this[key]
return this._optionValues[key]}setOptionValue(key,value){return this.setOptionValueWithSource(key,value,void 0)}setOptionValueWithSource(key,value,source){if(this._storeOptionsAsProperties)this[key]=value
else this._optionValues[key]=value
this._optionValueSources[key]=source
return this}getOptionValueSource(key){return this._optionValueSources[key]}getOptionValueSourceWithGlobals(key){let source
this._getCommandAndAncestors().forEach(cmd=>{if(cmd.getOptionValueSource(key)!==void 0)source=cmd.getOptionValueSource(key)})
return source}_prepareUserArgs(argv,parseOptions){if(argv!==void 0&&!Array.isArray(argv))throw new Error("first parameter to parse must be array or undefined")
parseOptions=parseOptions||{}
if(argv===void 0&&parseOptions.from===void 0){if(process.versions?.electron)parseOptions.from="electron"
const execArgv=process.execArgv??[]
if(execArgv.includes("-e")||execArgv.includes("--eval")||execArgv.includes("-p")||execArgv.includes("--print"))parseOptions.from="eval"}if(argv===void 0)argv=process.argv
this.rawArgs=argv.slice()
let userArgs
switch(parseOptions.from){case void 0:case"node":this._scriptPath=argv[1]
userArgs=argv.slice(2)
break
case"electron":if(process.defaultApp){this._scriptPath=argv[1]
userArgs=argv.slice(2)}else userArgs=argv.slice(1)
break
case"user":userArgs=argv.slice(0)
break
case"eval":userArgs=argv.slice(1)
break
default:throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`)}if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath)
this._name=this._name||"program"
return userArgs}parse(argv,parseOptions){this._prepareForParse()
const userArgs=this._prepareUserArgs(argv,parseOptions)
this._parseCommand([],userArgs)
return this}async parseAsync(argv,parseOptions){this._prepareForParse()
const userArgs=this._prepareUserArgs(argv,parseOptions)
await this._parseCommand([],userArgs)
return this}_prepareForParse(){if(this._savedState===null)this.saveStateBeforeParse()
else this.restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this._storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.\n- either make a new Command for each call to parse, or stop storing options as properties`)
this._name=this._savedState._name
this._scriptPath=null
this.rawArgs=[]
this._optionValues={...this._savedState._optionValues}
this._optionValueSources={...this._savedState._optionValueSources}
this.args=[]
this.processedArgs=[]}_checkForMissingExecutable(executableFile,executableDir,subcommandName){if(fs.existsSync(executableFile))return
const executableDirMessage=executableDir?`searched for local subcommand relative to directory '${executableDir}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory"
const executableMissing=`'${executableFile}' does not exist\n - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead\n - if the default executable name is not suitable, use the executableFile option to supply a custom name or path\n - ${executableDirMessage}`
throw new Error(executableMissing)}_executeSubCommand(subcommand,args){args=args.slice()
let launchWithNode=false
const sourceExt=[".js",".ts",".tsx",".mjs",".cjs"]
function findFile(baseDir,baseName){const localBin=path.resolve(baseDir,baseName)
if(fs.existsSync(localBin))return localBin
if(sourceExt.includes(path.extname(baseName)))return
const foundExt=sourceExt.find(ext=>fs.existsSync(`${localBin}${ext}`))
if(foundExt)return`${localBin}${foundExt}`
return}this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
let executableFile=subcommand._executableFile||`${this._name}-${subcommand._name}`
let executableDir=this._executableDir||""
if(this._scriptPath){let resolvedScriptPath
try{resolvedScriptPath=fs.realpathSync(this._scriptPath)}catch{resolvedScriptPath=this._scriptPath}executableDir=path.resolve(path.dirname(resolvedScriptPath),executableDir)}if(executableDir){let localFile=findFile(executableDir,executableFile)
if(!localFile&&!subcommand._executableFile&&this._scriptPath){const legacyName=path.basename(this._scriptPath,path.extname(this._scriptPath))
if(legacyName!==this._name)localFile=findFile(executableDir,`${legacyName}-${subcommand._name}`)}executableFile=localFile||executableFile}launchWithNode=sourceExt.includes(path.extname(executableFile))
let proc
if(process.platform!=="win32")if(launchWithNode){args.unshift(executableFile)
args=incrementNodeInspectorPort(process.execArgv).concat(args)
proc=childProcess.spawn(process.argv[0],args,{stdio:"inherit"})}else proc=childProcess.spawn(executableFile,args,{stdio:"inherit"})
else{this._checkForMissingExecutable(executableFile,executableDir,subcommand._name)
args.unshift(executableFile)
args=incrementNodeInspectorPort(process.execArgv).concat(args)
proc=childProcess.spawn(process.execPath,args,{stdio:"inherit"})}if(!proc.killed){const signals=["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"]
signals.forEach(signal=>{process.on(signal,()=>{if(proc.killed===false&&proc.exitCode===null)proc.kill(signal)})})}const exitCallback=this._exitCallback
proc.on("close",code=>{code=code??1
if(!exitCallback)process.exit(code)
else exitCallback(new CommanderError(code,"commander.executeSubCommandAsync","(close)"))})
proc.on("error",err=>{if(err.code==="ENOENT")this._checkForMissingExecutable(executableFile,executableDir,subcommand._name)
else if(err.code==="EACCES")throw new Error(`'${executableFile}' not executable`)
if(!exitCallback)process.exit(1)
else{const wrappedError=new CommanderError(1,"commander.executeSubCommandAsync","(error)")
wrappedError.nestedError=err
exitCallback(wrappedError)}})
this.runningCommand=proc}_dispatchSubcommand(commandName,operands,unknown){const subCommand=this._findCommand(commandName)
if(!subCommand)this.help({error:true})
subCommand._prepareForParse()
let promiseChain
promiseChain=this._chainOrCallSubCommandHook(promiseChain,subCommand,"preSubcommand")
promiseChain=this._chainOrCall(promiseChain,()=>{if(subCommand._executableHandler)this._executeSubCommand(subCommand,operands.concat(unknown))
else return subCommand._parseCommand(operands,unknown)})
return promiseChain}_dispatchHelpCommand(subcommandName){if(!subcommandName)this.help()
const subCommand=this._findCommand(subcommandName)
if(subCommand&&!subCommand._executableHandler)subCommand.help()
return this._dispatchSubcommand(subcommandName,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((arg,i)=>{if(arg.required&&this.args[i]==null)this.missingArgument(arg.name())})
if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)return
if(this.args.length>this.registeredArguments.length)this._excessArguments(this.args)}_processArguments(){const myParseArg=(argument,value,previous)=>{let parsedValue=value
if(value!==null&&argument.parseArg){const invalidValueMessage=`error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`
parsedValue=this._callParseArg(argument,value,previous,invalidValueMessage)}return parsedValue}
this._checkNumberOfArguments()
const processedArgs=[]
this.registeredArguments.forEach((declaredArg,index)=>{let value=declaredArg.defaultValue
if(declaredArg.variadic){if(index<this.args.length){value=this.args.slice(index)
if(declaredArg.parseArg)value=value.reduce((processed,v)=>myParseArg(declaredArg,v,processed),declaredArg.defaultValue)}else if(value===void 0)value=[]}else if(index<this.args.length){value=this.args[index]
if(declaredArg.parseArg)value=myParseArg(declaredArg,value,declaredArg.defaultValue)}processedArgs[index]=value})
this.processedArgs=processedArgs}_chainOrCall(promise,fn){if(promise?.then&&typeof promise.then==="function")return promise.then(()=>fn())
return fn()}_chainOrCallHooks(promise,event){let result=promise
const hooks=[]
this._getCommandAndAncestors().reverse().filter(cmd=>cmd._lifeCycleHooks[event]!==void 0).forEach(hookedCommand=>{hookedCommand._lifeCycleHooks[event].forEach(callback=>{hooks.push({hookedCommand:hookedCommand,callback:callback})})})
if(event==="postAction")hooks.reverse()
hooks.forEach(hookDetail=>{result=this._chainOrCall(result,()=>hookDetail.callback(hookDetail.hookedCommand,this))})
return result}_chainOrCallSubCommandHook(promise,subCommand,event){let result=promise
if(this._lifeCycleHooks[event]!==void 0)this._lifeCycleHooks[event].forEach(hook=>{result=this._chainOrCall(result,()=>hook(this,subCommand))})
return result}_parseCommand(operands,unknown){const parsed=this.parseOptions(unknown)
this._parseOptionsEnv()
this._parseOptionsImplied()
operands=operands.concat(parsed.operands)
unknown=parsed.unknown
this.args=operands.concat(unknown)
if(operands&&this._findCommand(operands[0]))return this._dispatchSubcommand(operands[0],operands.slice(1),unknown)
if(this._getHelpCommand()&&operands[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(operands[1])
if(this._defaultCommandName){this._outputHelpIfRequested(unknown)
return this._dispatchSubcommand(this._defaultCommandName,operands,unknown)}if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName)this.help({error:true})
this._outputHelpIfRequested(parsed.unknown)
this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
const checkForUnknownOptions=()=>{if(parsed.unknown.length>0)this.unknownOption(parsed.unknown[0])}
const commandEvent=`command:${this.name()}`
if(this._actionHandler){checkForUnknownOptions()
this._processArguments()
let promiseChain
promiseChain=this._chainOrCallHooks(promiseChain,"preAction")
promiseChain=this._chainOrCall(promiseChain,()=>this._actionHandler(this.processedArgs))
if(this.parent)promiseChain=this._chainOrCall(promiseChain,()=>{this.parent.emit(commandEvent,operands,unknown)})
promiseChain=this._chainOrCallHooks(promiseChain,"postAction")
return promiseChain}if(this.parent?.listenerCount(commandEvent)){checkForUnknownOptions()
this._processArguments()
this.parent.emit(commandEvent,operands,unknown)}else if(operands.length){if(this._findCommand("*"))return this._dispatchSubcommand("*",operands,unknown)
if(this.listenerCount("command:*"))this.emit("command:*",operands,unknown)
else if(this.commands.length)this.unknownCommand()
else{checkForUnknownOptions()
this._processArguments()}}else if(this.commands.length){checkForUnknownOptions()
this.help({error:true})}else{checkForUnknownOptions()
this._processArguments()}}_findCommand(name){if(!name)return
return this.commands.find(cmd=>cmd._name===name||cmd._aliases.includes(name))}_findOption(arg){return this.options.find(option=>option.is(arg))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(cmd=>{cmd.options.forEach(anOption=>{if(anOption.mandatory&&cmd.getOptionValue(anOption.attributeName())===void 0)cmd.missingMandatoryOptionValue(anOption)})})}_checkForConflictingLocalOptions(){const definedNonDefaultOptions=this.options.filter(option=>{const optionKey=option.attributeName()
if(this.getOptionValue(optionKey)===void 0)return false
return this.getOptionValueSource(optionKey)!=="default"})
const optionsWithConflicting=definedNonDefaultOptions.filter(option=>option.conflictsWith.length>0)
optionsWithConflicting.forEach(option=>{const conflictingAndDefined=definedNonDefaultOptions.find(defined=>option.conflictsWith.includes(defined.attributeName()))
if(conflictingAndDefined)this._conflictingOption(option,conflictingAndDefined)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(cmd=>{cmd._checkForConflictingLocalOptions()})}parseOptions(args){const operands=[]
const unknown=[]
let dest=operands
function maybeOption(arg){return arg.length>1&&arg[0]==="-"}const negativeNumberArg=arg=>{if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg))return false
return!this._getCommandAndAncestors().some(cmd=>cmd.options.map(opt=>opt.short).some(short=>/^-\d$/.test(short)))}
let activeVariadicOption=null
let activeGroup=null
let i=0
while(i<args.length||activeGroup){const arg=activeGroup??args[i++]
activeGroup=null
if(arg==="--"){if(dest===unknown)dest.push(arg)
dest.push(...args.slice(i))
break}if(activeVariadicOption&&(!maybeOption(arg)||negativeNumberArg(arg))){this.emit(`option:${activeVariadicOption.name()}`,arg)
continue}activeVariadicOption=null
if(maybeOption(arg)){const option=this._findOption(arg)
if(option){if(option.required){const value=args[i++]
if(value===void 0)this.optionMissingArgument(option)
this.emit(`option:${option.name()}`,value)}else if(option.optional){let value=null
if(i<args.length&&(!maybeOption(args[i])||negativeNumberArg(args[i])))value=args[i++]
this.emit(`option:${option.name()}`,value)}else this.emit(`option:${option.name()}`)
activeVariadicOption=option.variadic?option:null
continue}}if(arg.length>2&&arg[0]==="-"&&arg[1]!=="-"){const option=this._findOption(`-${arg[1]}`)
if(option){if(option.required||option.optional&&this._combineFlagAndOptionalValue)this.emit(`option:${option.name()}`,arg.slice(2))
else{this.emit(`option:${option.name()}`)
activeGroup=`-${arg.slice(2)}`}continue}}if(/^--[^=]+=/.test(arg)){const index=arg.indexOf("=")
const option=this._findOption(arg.slice(0,index))
if(option&&(option.required||option.optional)){this.emit(`option:${option.name()}`,arg.slice(index+1))
continue}}if(dest===operands&&maybeOption(arg)&&!(this.commands.length===0&&negativeNumberArg(arg)))dest=unknown
if((this._enablePositionalOptions||this._passThroughOptions)&&operands.length===0&&unknown.length===0)if(this._findCommand(arg)){operands.push(arg)
unknown.push(...args.slice(i))
break}else if(this._getHelpCommand()&&arg===this._getHelpCommand().name()){operands.push(arg,...args.slice(i))
break}else if(this._defaultCommandName){unknown.push(arg,...args.slice(i))
break}if(this._passThroughOptions){dest.push(arg,...args.slice(i))
break}dest.push(arg)}return{operands:operands,unknown:unknown}}opts(){if(this._storeOptionsAsProperties){const result={}
const len=this.options.length
for(let i=0;i<len;i++){const key=this.options[i].attributeName()
result[key]=key===this._versionOptionName?this._version:this[key]}return result}return this._optionValues}optsWithGlobals(){return this._getCommandAndAncestors().reduce((combinedOptions,cmd)=>Object.assign(combinedOptions,cmd.opts()),{})}error(message,errorOptions){this._outputConfiguration.outputError(`${message}\n`,this._outputConfiguration.writeErr)
if(typeof this._showHelpAfterError==="string")this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`)
else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n")
this.outputHelp({error:true})}const config=errorOptions||{}
const exitCode=config.exitCode||1
const code=config.code||"commander.error"
this._exit(exitCode,code,message)}_parseOptionsEnv(){this.options.forEach(option=>{if(option.envVar&&option.envVar in process.env){const optionKey=option.attributeName()
if(this.getOptionValue(optionKey)===void 0||["default","config","env"].includes(this.getOptionValueSource(optionKey)))if(option.required||option.optional)this.emit(`optionEnv:${option.name()}`,process.env[option.envVar])
else this.emit(`optionEnv:${option.name()}`)}})}_parseOptionsImplied(){const dualHelper=new DualOptions(this.options)
const hasCustomOptionValue=optionKey=>this.getOptionValue(optionKey)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(optionKey))
this.options.filter(option=>option.implied!==void 0&&hasCustomOptionValue(option.attributeName())&&dualHelper.valueFromOption(this.getOptionValue(option.attributeName()),option)).forEach(option=>{Object.keys(option.implied).filter(impliedKey=>!hasCustomOptionValue(impliedKey)).forEach(impliedKey=>{this.setOptionValueWithSource(impliedKey,option.implied[impliedKey],"implied")})})}missingArgument(name){const message=`error: missing required argument '${name}'`
this.error(message,{code:"commander.missingArgument"})}optionMissingArgument(option){const message=`error: option '${option.flags}' argument missing`
this.error(message,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(option){const message=`error: required option '${option.flags}' not specified`
this.error(message,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(option,conflictingOption){const findBestOptionFromValue=option=>{const optionKey=option.attributeName()
const optionValue=this.getOptionValue(optionKey)
const negativeOption=this.options.find(target=>target.negate&&optionKey===target.attributeName())
const positiveOption=this.options.find(target=>!target.negate&&optionKey===target.attributeName())
if(negativeOption&&(negativeOption.presetArg===void 0&&optionValue===false||negativeOption.presetArg!==void 0&&optionValue===negativeOption.presetArg))return negativeOption
return positiveOption||option}
const getErrorMessage=option=>{const bestOption=findBestOptionFromValue(option)
const optionKey=bestOption.attributeName()
const source=this.getOptionValueSource(optionKey)
if(source==="env")return`environment variable '${bestOption.envVar}'`
return`option '${bestOption.flags}'`}
const message=`error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`
this.error(message,{code:"commander.conflictingOption"})}unknownOption(flag){if(this._allowUnknownOption)return
let suggestion=""
if(flag.startsWith("--")&&this._showSuggestionAfterError){let candidateFlags=[]
let command=this
do{const moreFlags=command.createHelp().visibleOptions(command).filter(option=>option.long).map(option=>option.long)
candidateFlags=candidateFlags.concat(moreFlags)
command=command.parent}while(command&&!command._enablePositionalOptions)
suggestion=suggestSimilar(flag,candidateFlags)}const message=`error: unknown option '${flag}'${suggestion}`
this.error(message,{code:"commander.unknownOption"})}_excessArguments(receivedArgs){if(this._allowExcessArguments)return
const expected=this.registeredArguments.length
const s=expected===1?"":"s"
const forSubcommand=this.parent?` for '${this.name()}'`:""
const message=`error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`
this.error(message,{code:"commander.excessArguments"})}unknownCommand(){const unknownName=this.args[0]
let suggestion=""
if(this._showSuggestionAfterError){const candidateNames=[]
this.createHelp().visibleCommands(this).forEach(command=>{candidateNames.push(command.name())
if(command.alias())candidateNames.push(command.alias())})
suggestion=suggestSimilar(unknownName,candidateNames)}const message=`error: unknown command '${unknownName}'${suggestion}`
this.error(message,{code:"commander.unknownCommand"})}version(str,flags,description){if(str===void 0)return this._version
this._version=str
flags=flags||"-V, --version"
description=description||"output the version number"
const versionOption=this.createOption(flags,description)
this._versionOptionName=versionOption.attributeName()
this._registerOption(versionOption)
this.on("option:"+versionOption.name(),()=>{this._outputConfiguration.writeOut(`${str}\n`)
this._exit(0,"commander.version",str)})
return this}description(str,argsDescription){if(str===void 0&&argsDescription===void 0)return this._description
this._description=str
if(argsDescription)this._argsDescription=argsDescription
return this}summary(str){if(str===void 0)return this._summary
this._summary=str
return this}alias(alias){if(alias===void 0)return this._aliases[0]
let command=this
if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler)command=this.commands[this.commands.length-1]
if(alias===command._name)throw new Error("Command alias can't be the same as its name")
const matchingCommand=this.parent?._findCommand(alias)
if(matchingCommand){const existingCmd=[matchingCommand.name()].concat(matchingCommand.aliases()).join("|")
throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`)}command._aliases.push(alias)
return this}aliases(aliases){if(aliases===void 0)return this._aliases
aliases.forEach(alias=>this.alias(alias))
return this}usage(str){if(str===void 0){if(this._usage)return this._usage
const args=this.registeredArguments.map(arg=>humanReadableArgName(arg))
return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.registeredArguments.length?args:[]).join(" ")}this._usage=str
return this}name(str){if(str===void 0)return this._name
this._name=str
return this}helpGroup(heading){if(heading===void 0)return this._helpGroupHeading??""
this._helpGroupHeading=heading
return this}commandsGroup(heading){if(heading===void 0)return this._defaultCommandGroup??""
this._defaultCommandGroup=heading
return this}optionsGroup(heading){if(heading===void 0)return this._defaultOptionGroup??""
this._defaultOptionGroup=heading
return this}_initOptionGroup(option){if(this._defaultOptionGroup&&!option.helpGroupHeading)option.helpGroup(this._defaultOptionGroup)}_initCommandGroup(cmd){if(this._defaultCommandGroup&&!cmd.helpGroup())cmd.helpGroup(this._defaultCommandGroup)}nameFromFilename(filename){this._name=path.basename(filename,path.extname(filename))
return this}executableDir(path){if(path===void 0)return this._executableDir
this._executableDir=path
return this}helpInformation(contextOptions){const helper=this.createHelp()
const context=this._getOutputContext(contextOptions)
helper.prepareContext({error:context.error,helpWidth:context.helpWidth,outputHasColors:context.hasColors})
const text=helper.formatHelp(this,helper)
if(context.hasColors)return text
return this._outputConfiguration.stripColor(text)}_getOutputContext(contextOptions){contextOptions=contextOptions||{}
const error=!!contextOptions.error
let baseWrite
let hasColors
let helpWidth
if(error){baseWrite=str=>this._outputConfiguration.writeErr(str)
hasColors=this._outputConfiguration.getErrHasColors()
helpWidth=this._outputConfiguration.getErrHelpWidth()}else{baseWrite=str=>this._outputConfiguration.writeOut(str)
hasColors=this._outputConfiguration.getOutHasColors()
helpWidth=this._outputConfiguration.getOutHelpWidth()}const write=str=>{if(!hasColors)str=this._outputConfiguration.stripColor(str)
return baseWrite(str)}
return{error:error,write:write,hasColors:hasColors,helpWidth:helpWidth}}outputHelp(contextOptions){let deprecatedCallback
if(typeof contextOptions==="function"){deprecatedCallback=contextOptions
contextOptions=void 0}const outputContext=this._getOutputContext(contextOptions)
const eventContext={error:outputContext.error,write:outputContext.write,command:this}
this._getCommandAndAncestors().reverse().forEach(command=>command.emit("beforeAllHelp",eventContext))
this.emit("beforeHelp",eventContext)
let helpInformation=this.helpInformation({error:outputContext.error})
if(deprecatedCallback){helpInformation=deprecatedCallback(helpInformation)
if(typeof helpInformation!=="string"&&!Buffer.isBuffer(helpInformation))throw new Error("outputHelp callback must return a string or a Buffer")}outputContext.write(helpInformation)
if(this._getHelpOption()?.long)this.emit(this._getHelpOption().long)
this.emit("afterHelp",eventContext)
this._getCommandAndAncestors().forEach(command=>command.emit("afterAllHelp",eventContext))}helpOption(flags,description){if(typeof flags==="boolean"){if(flags){if(this._helpOption===null)this._helpOption=void 0
if(this._defaultOptionGroup)this._initOptionGroup(this._getHelpOption())}else this._helpOption=null
return this}this._helpOption=this.createOption(flags??"-h, --help",description??"display help for command")
if(flags||description)this._initOptionGroup(this._helpOption)
return this}_getHelpOption(){if(this._helpOption===void 0)this.helpOption(void 0,void 0)
return this._helpOption}addHelpOption(option){this._helpOption=option
this._initOptionGroup(option)
return this}help(contextOptions){this.outputHelp(contextOptions)
let exitCode=Number(process.exitCode??0)
if(exitCode===0&&contextOptions&&typeof contextOptions!=="function"&&contextOptions.error)exitCode=1
this._exit(exitCode,"commander.help","(outputHelp)")}addHelpText(position,text){const allowedValues=["beforeAll","before","after","afterAll"]
if(!allowedValues.includes(position))throw new Error(`Unexpected value for position to addHelpText.\nExpecting one of '${allowedValues.join("', '")}'`)
const helpEvent=`${position}Help`
this.on(helpEvent,context=>{let helpStr
if(typeof text==="function")helpStr=text({error:context.error,command:context.command})
else helpStr=text
if(helpStr)context.write(`${helpStr}\n`)})
return this}_outputHelpIfRequested(args){const helpOption=this._getHelpOption()
const helpRequested=helpOption&&args.find(arg=>helpOption.is(arg))
if(helpRequested){this.outputHelp()
this._exit(0,"commander.helpDisplayed","(outputHelp)")}}}function incrementNodeInspectorPort(args){return args.map(arg=>{if(!arg.startsWith("--inspect"))return arg
let debugOption
let debugHost="127.0.0.1"
let debugPort="9229"
let match
if((match=arg.match(/^(--inspect(-brk)?)$/))!==null)debugOption=match[1]
else if((match=arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){debugOption=match[1]
if(/^\d+$/.test(match[3]))debugPort=match[3]
else debugHost=match[3]}else if((match=arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){debugOption=match[1]
debugHost=match[3]
debugPort=match[4]}if(debugOption&&debugPort!=="0")return`${debugOption}=${debugHost}:${parseInt(debugPort)+1}`
return arg})}function useColor(){if(process.env.NO_COLOR||process.env.FORCE_COLOR==="0"||process.env.FORCE_COLOR==="false")return false
if(process.env.FORCE_COLOR||process.env.CLICOLOR_FORCE!==void 0)return true
return}exports.Command=Command
exports.useColor=useColor},1135:(__unused_webpack_module,exports)=>{class CommanderError extends Error{constructor(exitCode,code,message){super(message)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name
this.code=code
this.exitCode=exitCode
this.nestedError=void 0}}class InvalidArgumentError extends CommanderError{constructor(message){super(1,"commander.invalidArgument",message)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name}}exports.CommanderError=CommanderError
exports.InvalidArgumentError=InvalidArgumentError},9754:(__unused_webpack_module,exports,__nccwpck_require__)=>{const{humanReadableArgName:humanReadableArgName}=__nccwpck_require__(9154)
class Help{constructor(){this.helpWidth=void 0
this.minWidthToWrap=40
this.sortSubcommands=false
this.sortOptions=false
this.showGlobalOptions=false}prepareContext(contextOptions){this.helpWidth=this.helpWidth??contextOptions.helpWidth??80}visibleCommands(cmd){const visibleCommands=cmd.commands.filter(cmd=>!cmd._hidden)
const helpCommand=cmd._getHelpCommand()
if(helpCommand&&!helpCommand._hidden)visibleCommands.push(helpCommand)
if(this.sortSubcommands)visibleCommands.sort((a,b)=>a.name().localeCompare(b.name()))
return visibleCommands}compareOptions(a,b){const getSortKey=option=>option.short?option.short.replace(/^-/,""):option.long.replace(/^--/,"")
return getSortKey(a).localeCompare(getSortKey(b))}visibleOptions(cmd){const visibleOptions=cmd.options.filter(option=>!option.hidden)
const helpOption=cmd._getHelpOption()
if(helpOption&&!helpOption.hidden){const removeShort=helpOption.short&&cmd._findOption(helpOption.short)
const removeLong=helpOption.long&&cmd._findOption(helpOption.long)
if(!removeShort&&!removeLong)visibleOptions.push(helpOption)
else if(helpOption.long&&!removeLong)visibleOptions.push(cmd.createOption(helpOption.long,helpOption.description))
else if(helpOption.short&&!removeShort)visibleOptions.push(cmd.createOption(helpOption.short,helpOption.description))}if(this.sortOptions)visibleOptions.sort(this.compareOptions)
return visibleOptions}visibleGlobalOptions(cmd){if(!this.showGlobalOptions)return[]
const globalOptions=[]
for(let ancestorCmd=cmd.parent;ancestorCmd;ancestorCmd=ancestorCmd.parent){const visibleOptions=ancestorCmd.options.filter(option=>!option.hidden)
globalOptions.push(...visibleOptions)}if(this.sortOptions)globalOptions.sort(this.compareOptions)
return globalOptions}visibleArguments(cmd){if(cmd._argsDescription)cmd.registeredArguments.forEach(argument=>{argument.description=argument.description||cmd._argsDescription[argument.name()]||""})
if(cmd.registeredArguments.find(argument=>argument.description))return cmd.registeredArguments
return[]}subcommandTerm(cmd){const args=cmd.registeredArguments.map(arg=>humanReadableArgName(arg)).join(" ")
return cmd._name+(cmd._aliases[0]?"|"+cmd._aliases[0]:"")+(cmd.options.length?" [options]":"")+(args?" "+args:"")}optionTerm(option){return option.flags}argumentTerm(argument){return argument.name()}longestSubcommandTermLength(cmd,helper){return helper.visibleCommands(cmd).reduce((max,command)=>Math.max(max,this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command)))),0)}longestOptionTermLength(cmd,helper){return helper.visibleOptions(cmd).reduce((max,option)=>Math.max(max,this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))),0)}longestGlobalOptionTermLength(cmd,helper){return helper.visibleGlobalOptions(cmd).reduce((max,option)=>Math.max(max,this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))),0)}longestArgumentTermLength(cmd,helper){return helper.visibleArguments(cmd).reduce((max,argument)=>Math.max(max,this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument)))),0)}commandUsage(cmd){let cmdName=cmd._name
if(cmd._aliases[0])cmdName=cmdName+"|"+cmd._aliases[0]
let ancestorCmdNames=""
for(let ancestorCmd=cmd.parent;ancestorCmd;ancestorCmd=ancestorCmd.parent)ancestorCmdNames=ancestorCmd.name()+" "+ancestorCmdNames
return ancestorCmdNames+cmdName+" "+cmd.usage()}commandDescription(cmd){return cmd.description()}subcommandDescription(cmd){return cmd.summary()||cmd.description()}optionDescription(option){const extraInfo=[]
if(option.argChoices)extraInfo.push(`choices: ${option.argChoices.map(choice=>JSON.stringify(choice)).join(", ")}`)
if(option.defaultValue!==void 0){const showDefault=option.required||option.optional||option.isBoolean()&&typeof option.defaultValue==="boolean"
if(showDefault)extraInfo.push(`default: ${option.defaultValueDescription||JSON.stringify(option.defaultValue)}`)}if(option.presetArg!==void 0&&option.optional)extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`)
if(option.envVar!==void 0)extraInfo.push(`env: ${option.envVar}`)
if(extraInfo.length>0){const extraDescription=`(${extraInfo.join(", ")})`
if(option.description)return`${option.description} ${extraDescription}`
return extraDescription}return option.description}argumentDescription(argument){const extraInfo=[]
if(argument.argChoices)extraInfo.push(`choices: ${argument.argChoices.map(choice=>JSON.stringify(choice)).join(", ")}`)
if(argument.defaultValue!==void 0)extraInfo.push(`default: ${argument.defaultValueDescription||JSON.stringify(argument.defaultValue)}`)
if(extraInfo.length>0){const extraDescription=`(${extraInfo.join(", ")})`
if(argument.description)return`${argument.description} ${extraDescription}`
return extraDescription}return argument.description}formatItemList(heading,items,helper){if(items.length===0)return[]
return[helper.styleTitle(heading),...items,""]}groupItems(unsortedItems,visibleItems,getGroup){const result=new Map
unsortedItems.forEach(item=>{const group=getGroup(item)
if(!result.has(group))result.set(group,[])})
visibleItems.forEach(item=>{const group=getGroup(item)
if(!result.has(group))result.set(group,[])
result.get(group).push(item)})
return result}formatHelp(cmd,helper){const termWidth=helper.padWidth(cmd,helper)
const helpWidth=helper.helpWidth??80
function callFormatItem(term,description){return helper.formatItem(term,termWidth,description,helper)}let output=[`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,""]
const commandDescription=helper.commandDescription(cmd)
if(commandDescription.length>0)output=output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription),helpWidth),""])
const argumentList=helper.visibleArguments(cmd).map(argument=>callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)),helper.styleArgumentDescription(helper.argumentDescription(argument))))
output=output.concat(this.formatItemList("Arguments:",argumentList,helper))
const optionGroups=this.groupItems(cmd.options,helper.visibleOptions(cmd),option=>option.helpGroupHeading??"Options:")
optionGroups.forEach((options,group)=>{const optionList=options.map(option=>callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)),helper.styleOptionDescription(helper.optionDescription(option))))
output=output.concat(this.formatItemList(group,optionList,helper))})
if(helper.showGlobalOptions){const globalOptionList=helper.visibleGlobalOptions(cmd).map(option=>callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)),helper.styleOptionDescription(helper.optionDescription(option))))
output=output.concat(this.formatItemList("Global Options:",globalOptionList,helper))}const commandGroups=this.groupItems(cmd.commands,helper.visibleCommands(cmd),sub=>sub.helpGroup()||"Commands:")
commandGroups.forEach((commands,group)=>{const commandList=commands.map(sub=>callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)),helper.styleSubcommandDescription(helper.subcommandDescription(sub))))
output=output.concat(this.formatItemList(group,commandList,helper))})
return output.join("\n")}displayWidth(str){return stripColor(str).length}styleTitle(str){return str}styleUsage(str){return str.split(" ").map(word=>{if(word==="[options]")return this.styleOptionText(word)
if(word==="[command]")return this.styleSubcommandText(word)
if(word[0]==="["||word[0]==="<")return this.styleArgumentText(word)
return this.styleCommandText(word)}).join(" ")}styleCommandDescription(str){return this.styleDescriptionText(str)}styleOptionDescription(str){return this.styleDescriptionText(str)}styleSubcommandDescription(str){return this.styleDescriptionText(str)}styleArgumentDescription(str){return this.styleDescriptionText(str)}styleDescriptionText(str){return str}styleOptionTerm(str){return this.styleOptionText(str)}styleSubcommandTerm(str){return str.split(" ").map(word=>{if(word==="[options]")return this.styleOptionText(word)
if(word[0]==="["||word[0]==="<")return this.styleArgumentText(word)
return this.styleSubcommandText(word)}).join(" ")}styleArgumentTerm(str){return this.styleArgumentText(str)}styleOptionText(str){return str}styleArgumentText(str){return str}styleSubcommandText(str){return str}styleCommandText(str){return str}padWidth(cmd,helper){return Math.max(helper.longestOptionTermLength(cmd,helper),helper.longestGlobalOptionTermLength(cmd,helper),helper.longestSubcommandTermLength(cmd,helper),helper.longestArgumentTermLength(cmd,helper))}preformatted(str){return/\n[^\S\r\n]/.test(str)}formatItem(term,termWidth,description,helper){const itemIndent=2
const itemIndentStr=" ".repeat(itemIndent)
if(!description)return itemIndentStr+term
const paddedTerm=term.padEnd(termWidth+term.length-helper.displayWidth(term))
const spacerWidth=2
const helpWidth=this.helpWidth??80
const remainingWidth=helpWidth-termWidth-spacerWidth-itemIndent
let formattedDescription
if(remainingWidth<this.minWidthToWrap||helper.preformatted(description))formattedDescription=description
else{const wrappedDescription=helper.boxWrap(description,remainingWidth)
formattedDescription=wrappedDescription.replace(/\n/g,"\n"+" ".repeat(termWidth+spacerWidth))}return itemIndentStr+paddedTerm+" ".repeat(spacerWidth)+formattedDescription.replace(/\n/g,`\n${itemIndentStr}`)}boxWrap(str,width){if(width<this.minWidthToWrap)return str
const rawLines=str.split(/\r\n|\n/)
const chunkPattern=/[\s]*[^\s]+/g
const wrappedLines=[]
rawLines.forEach(line=>{const chunks=line.match(chunkPattern)
if(chunks===null){wrappedLines.push("")
return}let sumChunks=[chunks.shift()]
let sumWidth=this.displayWidth(sumChunks[0])
chunks.forEach(chunk=>{const visibleWidth=this.displayWidth(chunk)
if(sumWidth+visibleWidth<=width){sumChunks.push(chunk)
sumWidth+=visibleWidth
return}wrappedLines.push(sumChunks.join(""))
const nextChunk=chunk.trimStart()
sumChunks=[nextChunk]
sumWidth=this.displayWidth(nextChunk)})
wrappedLines.push(sumChunks.join(""))})
return wrappedLines.join("\n")}}function stripColor(str){const sgrPattern=/\x1b\[\d*(;\d*)*m/g
return str.replace(sgrPattern,"")}exports.Help=Help
exports.stripColor=stripColor},5240:(__unused_webpack_module,exports,__nccwpck_require__)=>{const{InvalidArgumentError:InvalidArgumentError}=__nccwpck_require__(1135)
class Option{constructor(flags,description){this.flags=flags
this.description=description||""
this.required=flags.includes("<")
this.optional=flags.includes("[")
this.variadic=/\w\.\.\.[>\]]$/.test(flags)
this.mandatory=false
const optionFlags=splitOptionFlags(flags)
this.short=optionFlags.shortFlag
this.long=optionFlags.longFlag
this.negate=false
if(this.long)this.negate=this.long.startsWith("--no-")
this.defaultValue=void 0
this.defaultValueDescription=void 0
this.presetArg=void 0
this.envVar=void 0
this.parseArg=void 0
this.hidden=false
this.argChoices=void 0
this.conflictsWith=[]
this.implied=void 0
this.helpGroupHeading=void 0}default(value,description){this.defaultValue=value
this.defaultValueDescription=description
return this}preset(arg){this.presetArg=arg
return this}conflicts(names){this.conflictsWith=this.conflictsWith.concat(names)
return this}implies(impliedOptionValues){let newImplied=impliedOptionValues
if(typeof impliedOptionValues==="string")newImplied={[impliedOptionValues]:true}
this.implied=Object.assign(this.implied||{},newImplied)
return this}env(name){this.envVar=name
return this}argParser(fn){this.parseArg=fn
return this}makeOptionMandatory(mandatory=true){this.mandatory=!!mandatory
return this}hideHelp(hide=true){this.hidden=!!hide
return this}_collectValue(value,previous){if(previous===this.defaultValue||!Array.isArray(previous))return[value]
previous.push(value)
return previous}choices(values){this.argChoices=values.slice()
this.parseArg=(arg,previous)=>{if(!this.argChoices.includes(arg))throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(arg,previous)
return arg}
return this}name(){if(this.long)return this.long.replace(/^--/,"")
return this.short.replace(/^-/,"")}attributeName(){if(this.negate)return camelcase(this.name().replace(/^no-/,""))
return camelcase(this.name())}helpGroup(heading){this.helpGroupHeading=heading
return this}is(arg){return this.short===arg||this.long===arg}isBoolean(){return!this.required&&!this.optional&&!this.negate}}class DualOptions{constructor(options){this.positiveOptions=new Map
this.negativeOptions=new Map
this.dualOptions=new Set
options.forEach(option=>{if(option.negate)this.negativeOptions.set(option.attributeName(),option)
else this.positiveOptions.set(option.attributeName(),option)})
this.negativeOptions.forEach((value,key)=>{if(this.positiveOptions.has(key))this.dualOptions.add(key)})}valueFromOption(value,option){const optionKey=option.attributeName()
if(!this.dualOptions.has(optionKey))return true
const preset=this.negativeOptions.get(optionKey).presetArg
const negativeValue=preset!==void 0?preset:false
return option.negate===(negativeValue===value)}}function camelcase(str){return str.split("-").reduce((str,word)=>str+word[0].toUpperCase()+word.slice(1))}function splitOptionFlags(flags){let shortFlag
let longFlag
const shortFlagExp=/^-[^-]$/
const longFlagExp=/^--[^-]/
const flagParts=flags.split(/[ |,]+/).concat("guard")
if(shortFlagExp.test(flagParts[0]))shortFlag=flagParts.shift()
if(longFlagExp.test(flagParts[0]))longFlag=flagParts.shift()
if(!shortFlag&&shortFlagExp.test(flagParts[0]))shortFlag=flagParts.shift()
if(!shortFlag&&longFlagExp.test(flagParts[0])){shortFlag=longFlag
longFlag=flagParts.shift()}if(flagParts[0].startsWith("-")){const unsupportedFlag=flagParts[0]
const baseError=`option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`
if(/^-[^-][^-]/.test(unsupportedFlag))throw new Error(`${baseError}\n- a short flag is a single dash and a single character\n  - either use a single dash and a single character (for a short flag)\n  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`)
if(shortFlagExp.test(unsupportedFlag))throw new Error(`${baseError}\n- too many short flags`)
if(longFlagExp.test(unsupportedFlag))throw new Error(`${baseError}\n- too many long flags`)
throw new Error(`${baseError}\n- unrecognised flag format`)}if(shortFlag===void 0&&longFlag===void 0)throw new Error(`option creation failed due to no flags found in '${flags}'.`)
return{shortFlag:shortFlag,longFlag:longFlag}}exports.Option=Option
exports.DualOptions=DualOptions},5030:(__unused_webpack_module,exports)=>{const maxDistance=3
function editDistance(a,b){if(Math.abs(a.length-b.length)>maxDistance)return Math.max(a.length,b.length)
const d=[]
for(let i=0;i<=a.length;i++)d[i]=[i]
for(let j=0;j<=b.length;j++)d[0][j]=j
for(let j=1;j<=b.length;j++)for(let i=1;i<=a.length;i++){let cost=1
if(a[i-1]===b[j-1])cost=0
else cost=1
d[i][j]=Math.min(d[i-1][j]+1,d[i][j-1]+1,d[i-1][j-1]+cost)
if(i>1&&j>1&&a[i-1]===b[j-2]&&a[i-2]===b[j-1])d[i][j]=Math.min(d[i][j],d[i-2][j-2]+1)}return d[a.length][b.length]}function suggestSimilar(word,candidates){if(!candidates||candidates.length===0)return""
candidates=Array.from(new Set(candidates))
const searchingOptions=word.startsWith("--")
if(searchingOptions){word=word.slice(2)
candidates=candidates.map(candidate=>candidate.slice(2))}let similar=[]
let bestDistance=maxDistance
const minSimilarity=.4
candidates.forEach(candidate=>{if(candidate.length<=1)return
const distance=editDistance(word,candidate)
const length=Math.max(word.length,candidate.length)
const similarity=(length-distance)/length
if(similarity>minSimilarity)if(distance<bestDistance){bestDistance=distance
similar=[candidate]}else if(distance===bestDistance)similar.push(candidate)})
similar.sort((a,b)=>a.localeCompare(b))
if(searchingOptions)similar=similar.map(candidate=>`--${candidate}`)
if(similar.length>1)return`\n(Did you mean one of ${similar.join(", ")}?)`
if(similar.length===1)return`\n(Did you mean ${similar[0]}?)`
return""}exports.suggestSimilar=suggestSimilar},9642:(__unused_webpack_module,exports,__nccwpck_require__)=>{exports.E=()=>__nccwpck_require__(7598)
exports.P=()=>__nccwpck_require__(9353)},8179:(__unused_webpack___webpack_module__,__webpack_exports__,__nccwpck_require__)=>{"use strict"
__nccwpck_require__.d(__webpack_exports__,{Di:()=>InvalidArgumentError,b7:()=>CommanderError,c$:()=>Option,uB:()=>Command})
var _index_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__(8909)
const{DM:program,gu:createCommand,er:createArgument,Ww:createOption,b7:CommanderError,Di:InvalidArgumentError,a2:InvalidOptionArgumentError,uB:Command,ef:Argument,c$:Option,_V:Help}=_index_js__WEBPACK_IMPORTED_MODULE_0__}}
var __webpack_module_cache__={}
function __nccwpck_require__(moduleId){var cachedModule=__webpack_module_cache__[moduleId]
if(cachedModule!==void 0)return cachedModule.exports
var module=__webpack_module_cache__[moduleId]={exports:{}}
var threw=true
try{__webpack_modules__[moduleId].call(module.exports,module,module.exports,__nccwpck_require__)
threw=false}finally{if(threw)delete __webpack_module_cache__[moduleId]}return module.exports}__nccwpck_require__.m=__webpack_modules__
if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";(()=>{var webpackQueues=typeof Symbol==="function"?Symbol("webpack queues"):"__webpack_queues__"
var webpackExports=typeof Symbol==="function"?Symbol("webpack exports"):"__webpack_exports__"
var webpackError=typeof Symbol==="function"?Symbol("webpack error"):"__webpack_error__"
var resolveQueue=queue=>{if(queue&&queue.d<1){queue.d=1
queue.forEach(fn=>fn.r--)
queue.forEach(fn=>fn.r--?fn.r++:fn())}}
var wrapDeps=deps=>deps.map(dep=>{if(dep!==null&&typeof dep==="object"){if(dep[webpackQueues])return dep
if(dep.then){var queue=[]
queue.d=0
dep.then(r=>{obj[webpackExports]=r
resolveQueue(queue)},e=>{obj[webpackError]=e
resolveQueue(queue)})
var obj={}
obj[webpackQueues]=fn=>fn(queue)
return obj}}var ret={}
ret[webpackQueues]=x=>{}
ret[webpackExports]=dep
return ret})
__nccwpck_require__.a=(module,body,hasAwait)=>{var queue
hasAwait&&((queue=[]).d=-1)
var depQueues=new Set
var exports=module.exports
var currentDeps
var outerResolve
var reject
var promise=new Promise((resolve,rej)=>{reject=rej
outerResolve=resolve})
promise[webpackExports]=exports
promise[webpackQueues]=fn=>(queue&&fn(queue),depQueues.forEach(fn),promise["catch"](x=>{}))
module.exports=promise
body(deps=>{currentDeps=wrapDeps(deps)
var fn
var getResult=()=>currentDeps.map(d=>{if(d[webpackError])throw d[webpackError]
return d[webpackExports]})
var promise=new Promise(resolve=>{fn=()=>resolve(getResult)
fn.r=0
var fnQueue=q=>q!==queue&&!depQueues.has(q)&&(depQueues.add(q),q&&!q.d&&(fn.r++,q.push(fn)))
currentDeps.map(dep=>dep[webpackQueues](fnQueue))})
return fn.r?promise:getResult()},err=>(err?reject(promise[webpackError]=err):outerResolve(exports),resolveQueue(queue)))
queue&&queue.d<0&&(queue.d=0)}})();(()=>{__nccwpck_require__.n=module=>{var getter=module&&module.__esModule?()=>module["default"]:()=>module
__nccwpck_require__.d(getter,{a:getter})
return getter}})();(()=>{var getProto=Object.getPrototypeOf?obj=>Object.getPrototypeOf(obj):obj=>obj.__proto__
var leafPrototypes
__nccwpck_require__.t=function(value,mode){if(mode&1)value=this(value)
if(mode&8)return value
if(typeof value==="object"&&value){if(mode&4&&value.__esModule)return value
if(mode&16&&typeof value.then==="function")return value}var ns=Object.create(null)
__nccwpck_require__.r(ns)
var def={}
leafPrototypes=leafPrototypes||[null,getProto({}),getProto([]),getProto(getProto)]
for(var current=mode&2&&value;typeof current=="object"&&!~leafPrototypes.indexOf(current);current=getProto(current))Object.getOwnPropertyNames(current).forEach(key=>def[key]=()=>value[key])
def["default"]=()=>value
__nccwpck_require__.d(ns,def)
return ns}})();(()=>{__nccwpck_require__.d=(exports,definition)=>{for(var key in definition)if(__nccwpck_require__.o(definition,key)&&!__nccwpck_require__.o(exports,key))Object.defineProperty(exports,key,{enumerable:true,get:definition[key]})}})();(()=>{__nccwpck_require__.f={}
__nccwpck_require__.e=chunkId=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises,key)=>{__nccwpck_require__.f[key](chunkId,promises)
return promises},[]))})();(()=>{__nccwpck_require__.u=chunkId=>chunkId+".index.js"})();(()=>{__nccwpck_require__.o=(obj,prop)=>Object.prototype.hasOwnProperty.call(obj,prop)})();(()=>{__nccwpck_require__.r=exports=>{if(typeof Symbol!=="undefined"&&Symbol.toStringTag)Object.defineProperty(exports,Symbol.toStringTag,{value:"Module"})
Object.defineProperty(exports,"__esModule",{value:true})}})();(()=>{var installedChunks={792:1}
var installChunk=chunk=>{var moreModules=chunk.modules,chunkIds=chunk.ids,runtime=chunk.runtime
for(var moduleId in moreModules)if(__nccwpck_require__.o(moreModules,moduleId))__nccwpck_require__.m[moduleId]=moreModules[moduleId]
if(runtime)runtime(__nccwpck_require__)
for(var i=0;i<chunkIds.length;i++)installedChunks[chunkIds[i]]=1}
__nccwpck_require__.f.require=(chunkId,promises)=>{if(!installedChunks[chunkId])if(true)installChunk(require("./"+__nccwpck_require__.u(chunkId)))
else installedChunks[chunkId]=1}})()
var __webpack_exports__=__nccwpck_require__(2049)
module.exports=__webpack_exports__})()
