"use strict"
exports.id=1304
exports.ids=[1304]
exports.modules={38923:(function(e,n,t){t.d(n,{applyPatch:()=>applyPatch,diffLines:()=>diffLines,structuredPatch:()=>structuredPatch})
class Diff{diff(e,n,t={}){let i
if(typeof t==="function"){i=t
t={}}else if("callback"in t)i=t.callback
const s=this.castInput(e,t)
const r=this.castInput(n,t)
const o=this.removeEmpty(this.tokenize(s,t))
const l=this.removeEmpty(this.tokenize(r,t))
return this.diffWithOptionsObj(o,l,t,i)}diffWithOptionsObj(e,n,t,i){var s
const done=e=>{e=this.postProcess(e,t)
if(i){setTimeout(function(){i(e)},0)
return}else return e}
const r=n.length,o=e.length
let l=1
let a=r+o
if(t.maxEditLength!=null)a=Math.min(a,t.maxEditLength)
const u=(s=t.timeout)!==null&&s!==void 0?s:1/0
const f=Date.now()+u
const c=[{oldPos:-1,lastComponent:void 0}]
let d=this.extractCommon(c[0],n,e,0,t)
if(c[0].oldPos+1>=o&&d+1>=r)return done(this.buildValues(c[0].lastComponent,n,e))
let h=-1/0,p=1/0
const execEditLength=()=>{for(let i=Math.max(h,-l);i<=Math.min(p,l);i+=2){let s
const l=c[i-1],a=c[i+1]
if(l)c[i-1]=void 0
let u=false
if(a){const e=a.oldPos-i
u=a&&0<=e&&e<r}const f=l&&l.oldPos+1<o
if(!u&&!f){c[i]=void 0
continue}if(!f||u&&l.oldPos<a.oldPos)s=this.addToPath(a,true,false,0,t)
else s=this.addToPath(l,false,true,1,t)
d=this.extractCommon(s,n,e,i,t)
if(s.oldPos+1>=o&&d+1>=r)return done(this.buildValues(s.lastComponent,n,e))||true
else{c[i]=s
if(s.oldPos+1>=o)p=Math.min(p,i-1)
if(d+1>=r)h=Math.max(h,i+1)}}l++}
if(i)(function exec(){setTimeout(function(){if(l>a||Date.now()>f)return i(void 0)
if(!execEditLength())exec()},0)})()
else while(l<=a&&Date.now()<=f){const e=execEditLength()
if(e)return e}}addToPath(e,n,t,i,s){const r=e.lastComponent
if(r&&!s.oneChangePerToken&&r.added===n&&r.removed===t)return{oldPos:e.oldPos+i,lastComponent:{count:r.count+1,added:n,removed:t,previousComponent:r.previousComponent}}
else return{oldPos:e.oldPos+i,lastComponent:{count:1,added:n,removed:t,previousComponent:r}}}extractCommon(e,n,t,i,s){const r=n.length,o=t.length
let l=e.oldPos,a=l-i,u=0
while(a+1<r&&l+1<o&&this.equals(t[l+1],n[a+1],s)){a++
l++
u++
if(s.oneChangePerToken)e.lastComponent={count:1,previousComponent:e.lastComponent,added:false,removed:false}}if(u&&!s.oneChangePerToken)e.lastComponent={count:u,previousComponent:e.lastComponent,added:false,removed:false}
e.oldPos=l
return a}equals(e,n,t){if(t.comparator)return t.comparator(e,n)
else return e===n||!!t.ignoreCase&&e.toLowerCase()===n.toLowerCase()}removeEmpty(e){const n=[]
for(let t=0;t<e.length;t++)if(e[t])n.push(e[t])
return n}castInput(e,n){return e}tokenize(e,n){return Array.from(e)}join(e){return e.join("")}postProcess(e,n){return e}get useLongestToken(){return false}buildValues(e,n,t){const i=[]
let s
while(e){i.push(e)
s=e.previousComponent
delete e.previousComponent
e=s}i.reverse()
const r=i.length
let o=0,l=0,a=0
for(;o<r;o++){const e=i[o]
if(!e.removed){if(!e.added&&this.useLongestToken){let i=n.slice(l,l+e.count)
i=i.map(function(e,n){const i=t[a+n]
return i.length>e.length?i:e})
e.value=this.join(i)}else e.value=this.join(n.slice(l,l+e.count))
l+=e.count
if(!e.added)a+=e.count}else{e.value=this.join(t.slice(a,a+e.count))
a+=e.count}}return i}}class LineDiff extends Diff{constructor(){super(...arguments)
this.tokenize=tokenize}equals(e,n,t){if(t.ignoreWhitespace){if(!t.newlineIsToken||!e.includes("\n"))e=e.trim()
if(!t.newlineIsToken||!n.includes("\n"))n=n.trim()}else if(t.ignoreNewlineAtEof&&!t.newlineIsToken){if(e.endsWith("\n"))e=e.slice(0,-1)
if(n.endsWith("\n"))n=n.slice(0,-1)}return super.equals(e,n,t)}}const i=new LineDiff
function diffLines(e,n,t){return i.diff(e,n,t)}function tokenize(e,n){if(n.stripTrailingCr)e=e.replace(/\r\n/g,"\n")
const t=[],i=e.split(/(\n|\r\n)/)
if(!i[i.length-1])i.pop()
for(let e=0;e<i.length;e++){const s=i[e]
if(e%2&&!n.newlineIsToken)t[t.length-1]+=s
else t.push(s)}return t}function hasOnlyWinLineEndings(e){return e.includes("\r\n")&&!e.startsWith("\n")&&!e.match(/[^\r]\n/)}function hasOnlyUnixLineEndings(e){return!e.includes("\r\n")&&e.includes("\n")}function unixToWin(e){if(Array.isArray(e))return e.map(e=>unixToWin(e))
return Object.assign(Object.assign({},e),{hunks:e.hunks.map(e=>Object.assign(Object.assign({},e),{lines:e.lines.map((n,t)=>{var i
return n.startsWith("\\")||n.endsWith("\r")||((i=e.lines[t+1])===null||i===void 0?void 0:i.startsWith("\\"))?n:n+"\r"})}))})}function winToUnix(e){if(Array.isArray(e))return e.map(e=>winToUnix(e))
return Object.assign(Object.assign({},e),{hunks:e.hunks.map(e=>Object.assign(Object.assign({},e),{lines:e.lines.map(e=>e.endsWith("\r")?e.substring(0,e.length-1):e)}))})}function isUnix(e){if(!Array.isArray(e))e=[e]
return!e.some(e=>e.hunks.some(e=>e.lines.some(e=>!e.startsWith("\\")&&e.endsWith("\r"))))}function isWin(e){if(!Array.isArray(e))e=[e]
return e.some(e=>e.hunks.some(e=>e.lines.some(e=>e.endsWith("\r"))))&&e.every(e=>e.hunks.every(e=>e.lines.every((n,t)=>{var i
return n.startsWith("\\")||n.endsWith("\r")||((i=e.lines[t+1])===null||i===void 0?void 0:i.startsWith("\\"))})))}function parse_parsePatch(e){const n=e.split(/\n/),t=[]
let i=0
function isGitDiffHeader(e){return/^diff --git /.test(e)}function isDiffHeader(e){return isGitDiffHeader(e)||/^Index:\s/.test(e)||/^diff(?: -r \w+)+\s/.test(e)}function isFileHeader(e){return/^(---|\+\+\+)\s/.test(e)}function isHunkHeader(e){return/^@@\s/.test(e)}function parseIndex(){var e
const s={}
s.hunks=[]
t.push(s)
let r=false
while(i<n.length){const e=n[i]
if(isFileHeader(e)||isHunkHeader(e))break
if(isGitDiffHeader(e)){if(r)return
r=true
s.isGit=true
const t=parseGitDiffHeader(e)
if(t){s.oldFileName=t.oldFileName
s.newFileName=t.newFileName}i++
while(i<n.length){const e=n[i]
if(isFileHeader(e)||isHunkHeader(e)||isDiffHeader(e))break
const t=/^rename from (.*)/.exec(e)
if(t){s.oldFileName="a/"+unquoteIfQuoted(t[1])
s.isRename=true}const r=/^rename to (.*)/.exec(e)
if(r){s.newFileName="b/"+unquoteIfQuoted(r[1])
s.isRename=true}const o=/^copy from (.*)/.exec(e)
if(o){s.oldFileName="a/"+unquoteIfQuoted(o[1])
s.isCopy=true}const l=/^copy to (.*)/.exec(e)
if(l){s.newFileName="b/"+unquoteIfQuoted(l[1])
s.isCopy=true}const a=/^new file mode (\d+)/.exec(e)
if(a){s.isCreate=true
s.newMode=a[1]}const u=/^deleted file mode (\d+)/.exec(e)
if(u){s.isDelete=true
s.oldMode=u[1]}const f=/^old mode (\d+)/.exec(e)
if(f)s.oldMode=f[1]
const c=/^new mode (\d+)/.exec(e)
if(c)s.newMode=c[1]
if(/^Binary files /.test(e))s.isBinary=true
i++}continue}else if(isDiffHeader(e)){if(r)return
r=true
const n=/^(?:Index:|diff(?: -r \w+)+)\s+/.exec(e)
if(n)s.index=e.substring(n[0].length).trim()}i++}parseFileHeader(s)
parseFileHeader(s)
if(s.oldFileName===void 0!==(s.newFileName===void 0))throw new Error("Missing "+(s.oldFileName!==void 0?'"+++ ..."':'"--- ..."')+" file header for "+((e=s.oldFileName)!==null&&e!==void 0?e:s.newFileName))
while(i<n.length){const e=n[i]
if(isDiffHeader(e)||isFileHeader(e)||/^===================================================================/.test(e))break
else if(isHunkHeader(e))s.hunks.push(parseHunk())
else i++}}function parseGitDiffHeader(e){const n=e.substring("diff --git ".length)
if(n.startsWith('"')){const e=parseQuotedFileName(n)
if(e===null)return null
const t=n.substring(e.rawLength+1)
let i
if(t.startsWith('"')){const e=parseQuotedFileName(t)
if(e===null)return null
i=e.fileName}else i=t
return{oldFileName:e.fileName,newFileName:i}}const t=n.indexOf('"')
if(t>0){const e=n.substring(0,t-1)
const i=parseQuotedFileName(n.substring(t))
if(i===null)return null
return{oldFileName:e,newFileName:i.fileName}}if(n.startsWith("a/")){const e=[]
let t=0
while(true){t=n.indexOf(" b/",t+1)
if(t===-1)break
e.push(t)}if(e.length>0){const t=e[Math.floor(e.length/2)]
return{oldFileName:n.substring(0,t),newFileName:n.substring(t+1)}}}return null}function unquoteIfQuoted(e){if(e.startsWith('"')){const n=parseQuotedFileName(e)
if(n)return n.fileName}return e}function parseQuotedFileName(e){if(!e.startsWith('"'))return null
let n=""
let t=1
while(t<e.length){if(e[t]==='"')return{fileName:n,rawLength:t+1}
if(e[t]==="\\"&&t+1<e.length){t++
switch(e[t]){case"a":n+="\x07"
break
case"b":n+="\b"
break
case"f":n+="\f"
break
case"n":n+="\n"
break
case"r":n+="\r"
break
case"t":n+="\t"
break
case"v":n+="\v"
break
case"\\":n+="\\"
break
case'"':n+='"'
break
case"0":case"1":case"2":case"3":case"4":case"5":case"6":case"7":{if(t+2>=e.length||e[t+1]<"0"||e[t+1]>"7"||e[t+2]<"0"||e[t+2]>"7")return null
const i=[parseInt(e.substring(t,t+3),8)]
t+=3
while(e[t]==="\\"&&e[t+1]>="0"&&e[t+1]<="7"){if(t+3>=e.length||e[t+2]<"0"||e[t+2]>"7"||e[t+3]<"0"||e[t+3]>"7")return null
i.push(parseInt(e.substring(t+1,t+4),8))
t+=4}n+=new TextDecoder("utf-8").decode(new Uint8Array(i))
continue}default:return null}}else n+=e[t]
t++}return null}function parseFileHeader(e){const t=/^(---|\+\+\+)\s+/.exec(n[i])
if(t){const s=t[1],r=n[i].substring(3).trim().split("\t",2),o=(r[1]||"").trim()
let l=r[0]
if(l.startsWith('"'))l=unquoteIfQuoted(l)
else l=l.replace(/\\\\/g,"\\")
if(s==="---"){e.oldFileName=l
e.oldHeader=o}else{e.newFileName=l
e.newHeader=o}i++}}function parseHunk(){var e
const t=i,s=n[i++],r=s.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/)
const o={oldStart:+r[1],oldLines:typeof r[2]==="undefined"?1:+r[2],newStart:+r[3],newLines:typeof r[4]==="undefined"?1:+r[4],lines:[]}
if(o.oldLines===0)o.oldStart+=1
if(o.newLines===0)o.newStart+=1
let l=0,a=0
for(;i<n.length&&(a<o.oldLines||l<o.newLines||((e=n[i])===null||e===void 0?void 0:e.startsWith("\\")));i++){const e=n[i].length==0&&i!=n.length-1?" ":n[i][0]
if(e==="+"||e==="-"||e===" "||e==="\\"){o.lines.push(n[i])
if(e==="+")l++
else if(e==="-")a++
else if(e===" "){l++
a++}}else throw new Error(`Hunk at line ${t+1} contained invalid line ${n[i]}`)}if(!l&&o.newLines===1)o.newLines=0
if(!a&&o.oldLines===1)o.oldLines=0
if(l!==o.newLines)throw new Error("Added line count did not match for hunk at line "+(t+1))
if(a!==o.oldLines)throw new Error("Removed line count did not match for hunk at line "+(t+1))
if(i<n.length&&n[i]&&/^[+ -]/.test(n[i])&&!isFileHeader(n[i]))throw new Error("Hunk at line "+(t+1)+" has more lines than expected (expected "+o.oldLines+" old lines and "+o.newLines+" new lines)")
return o}while(i<n.length)parseIndex()
return t}function distance_iterator(e,n,t){let i=true,s=false,r=false,o=1
return function iterator(){if(i&&!r){if(s)o++
else i=false
if(e+o<=t)return e+o
r=true}if(!s){if(!r)i=true
if(n<=e-o)return e-o++
s=true
return iterator()}return}}function applyPatch(e,n,t={}){let i
if(typeof n==="string")i=parse_parsePatch(n)
else if(Array.isArray(n))i=n
else i=[n]
if(i.length>1)throw new Error("applyPatch only works with a single input.")
return applyStructuredPatch(e,i[0],t)}function applyStructuredPatch(e,n,t={}){if(t.autoConvertLineEndings||t.autoConvertLineEndings==null)if(hasOnlyWinLineEndings(e)&&isUnix(n))n=unixToWin(n)
else if(hasOnlyUnixLineEndings(e)&&isWin(n))n=winToUnix(n)
const i=e.split("\n"),s=n.hunks,r=t.compareLine||((e,n,t,i)=>n===i),o=t.fuzzFactor||0
let l=0
if(o<0||!Number.isInteger(o))throw new Error("fuzzFactor must be a non-negative integer")
if(!s.length)return e
let a="",u=false,f=false
for(let e=0;e<s[s.length-1].lines.length;e++){const n=s[s.length-1].lines[e]
if(n[0]=="\\")if(a[0]=="+")u=true
else if(a[0]=="-")f=true
a=n}if(u){if(f){if(!o&&i[i.length-1]=="")return false}else if(i[i.length-1]=="")i.pop()
else if(!o)return false}else if(f)if(i[i.length-1]!="")i.push("")
else if(!o)return false
function applyHunk(e,n,t,s=0,o=true,l=[],a=0){let u=0
let f=false
for(;s<e.length;s++){const c=e[s],d=c.length>0?c[0]:" ",h=c.length>0?c.substr(1):c
if(d==="-")if(r(n+1,i[n],d,h)){n++
u=0}else{if(!t||i[n]==null)return null
l[a]=i[n]
return applyHunk(e,n+1,t-1,s,false,l,a+1)}if(d==="+"){if(!o)return null
l[a]=h
a++
u=0
f=true}if(d===" "){u++
l[a]=i[n]
if(r(n+1,i[n],d,h)){a++
o=true
f=false
n++}else{if(f||!t)return null
return i[n]&&(applyHunk(e,n+1,t-1,s+1,false,l,a+1)||applyHunk(e,n+1,t-1,s,false,l,a+1))||applyHunk(e,n,t-1,s+1,false,l,a)}}}a-=u
n-=u
l.length=a
return{patchedLines:l,oldLineLastI:n-1}}const c=[]
let d=0
for(let e=0;e<s.length;e++){const n=s[e]
let t
const r=i.length-n.oldLines+o
let a
for(let e=0;e<=o;e++){a=n.oldStart+d-1
const i=distance_iterator(a,l,r)
for(;a!==void 0;a=i()){t=applyHunk(n.lines,a,e)
if(t)break}if(t)break}if(!t)return false
for(let e=l;e<a;e++)c.push(i[e])
for(let e=0;e<t.patchedLines.length;e++){const n=t.patchedLines[e]
c.push(n)}l=t.oldLineLastI+1
d=a+1-n.oldStart}for(let e=l;e<i.length;e++)c.push(i[e])
return c.join("\n")}function structuredPatch(e,n,t,i,s,r,o){let l
if(!o)l={}
else if(typeof o==="function")l={callback:o}
else l=o
if(typeof l.context==="undefined")l.context=4
const a=l.context
if(l.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions")
if(!l.callback)return diffLinesResultToPatch(diffLines(t,i,l))
else{const{callback:e}=l
diffLines(t,i,Object.assign(Object.assign({},l),{callback:n=>{const t=diffLinesResultToPatch(n)
e(t)}}))}function diffLinesResultToPatch(t){if(!t)return
t.push({value:"",lines:[]})
function contextLines(e){return e.map(function(e){return" "+e})}const i=[]
let o=0,l=0,u=[],f=1,c=1
for(let e=0;e<t.length;e++){const n=t[e],s=n.lines||splitLines(n.value)
n.lines=s
if(n.added||n.removed){if(!o){const n=t[e-1]
o=f
l=c
if(n){u=a>0?contextLines(n.lines.slice(-a)):[]
o-=u.length
l-=u.length}}for(const e of s)u.push((n.added?"+":"-")+e)
if(n.added)c+=s.length
else f+=s.length}else{if(o)if(s.length<=a*2&&e<t.length-2)for(const e of contextLines(s))u.push(e)
else{const e=Math.min(s.length,a)
for(const n of contextLines(s.slice(0,e)))u.push(n)
const n={oldStart:o,oldLines:f-o+e,newStart:l,newLines:c-l+e,lines:u}
i.push(n)
o=0
l=0
u=[]}f+=s.length
c+=s.length}}for(const e of i)for(let n=0;n<e.lines.length;n++)if(e.lines[n].endsWith("\n"))e.lines[n]=e.lines[n].slice(0,-1)
else{e.lines.splice(n+1,0,"\\ No newline at end of file")
n++}return{oldFileName:e,newFileName:n,oldHeader:s,newHeader:r,hunks:i}}}function splitLines(e){const n=e.endsWith("\n")
const t=e.split("\n").map(e=>e+"\n")
if(n)t.pop()
else t.push(t.pop().slice(0,-1))
return t}})}
