exports.id=805
exports.ids=[805]
exports.modules={803:(__unused_webpack_module,exports,__webpack_require__)=>{Object.defineProperty(exports,Symbol.toStringTag,{value:"Module"})
let uc_micro=__webpack_require__(7241)
function _typeof(o){"@babel/helpers - typeof"
return _typeof="function"==typeof Symbol&&"symbol"==typeof Symbol.iterator?function(o){return typeof o}:function(o){return o&&"function"==typeof Symbol&&o.constructor===Symbol&&o!==Symbol.prototype?"symbol":typeof o},_typeof(o)}function toPrimitive(t,r){if("object"!=_typeof(t)||!t)return t
var e=t[Symbol.toPrimitive]
if(void 0!==e){var i=e.call(t,r||"default")
if("object"!=_typeof(i))return i
throw new TypeError("@@toPrimitive must return a primitive value.")}return("string"===r?String:Number)(t)}function toPropertyKey(t){var i=toPrimitive(t,"string")
return"symbol"==_typeof(i)?i:i+""}function _defineProperty(e,r,t){return(r=toPropertyKey(r))in e?Object.defineProperty(e,r,{value:t,enumerable:!0,configurable:!0,writable:!0}):e[r]=t,e}function ownKeys(e,r){var t=Object.keys(e)
if(Object.getOwnPropertySymbols){var o=Object.getOwnPropertySymbols(e)
r&&(o=o.filter(function(r){return Object.getOwnPropertyDescriptor(e,r).enumerable})),t.push.apply(t,o)}return t}function _objectSpread2(e){for(var r=1;r<arguments.length;r++){var t=null!=arguments[r]?arguments[r]:{}
r%2?ownKeys(Object(t),!0).forEach(function(r){_defineProperty(e,r,t[r])}):Object.getOwnPropertyDescriptors?Object.defineProperties(e,Object.getOwnPropertyDescriptors(t)):ownKeys(Object(t)).forEach(function(r){Object.defineProperty(e,r,Object.getOwnPropertyDescriptor(t,r))})}return e}var REBuilder=class{constructor(opts={}){_defineProperty(this,"src_Any",uc_micro.Any.source)
_defineProperty(this,"src_Cc",uc_micro.Cc.source)
_defineProperty(this,"src_Z",uc_micro.Z.source)
_defineProperty(this,"src_P",uc_micro.P.source)
_defineProperty(this,"src_ZPCc",[this.src_Z,this.src_P,this.src_Cc].join("|"))
_defineProperty(this,"src_ZCc",[this.src_Z,this.src_Cc].join("|"))
_defineProperty(this,"cache",{})
_defineProperty(this,"opts",{maxLength:1e4,urlAuth:false,schema_names:[]})
this.opts=_objectSpread2(_objectSpread2({},this.opts),opts)}set(opts={}){this.opts=_objectSpread2(_objectSpread2({},this.opts),opts)
this.cache={}
return this}escapeRE(str){return str.replace(/[.?*+^$[\]\\(){}|-]/g,"\\$&")}nestedPairRE(open,close,depth=4){const openRE=this.escapeRE(open)
const closeRE=this.escapeRE(close)
const atom=`(?:(?!${this.src_ZCc}|${openRE}|${closeRE}).)`
let pair=`${openRE}${atom}{0,1000}${closeRE}`
for(let level=2;level<=depth;level++)pair=`${openRE}(?:${atom}|${pair}){0,1000}${closeRE}`
return pair}get_text_separators(){var _this$cache,_this$cache$text_sepa
return(_this$cache$text_sepa=(_this$cache=this.cache).text_separators)!==null&&_this$cache$text_sepa!==void 0?_this$cache$text_sepa:_this$cache.text_separators=/[><\uff5c]/}get_pseudo_letter(){var _this$cache2,_this$cache2$src_pseu
return(_this$cache2$src_pseu=(_this$cache2=this.cache).src_pseudo_letter)!==null&&_this$cache2$src_pseu!==void 0?_this$cache2$src_pseu:_this$cache2.src_pseudo_letter=new RegExp(`(?:(?!${this.get_text_separators().source}|${this.src_ZPCc})${this.src_Any})`)}get_ipv4_addr(){var _this$cache3,_this$cache3$src_ip
return(_this$cache3$src_ip=(_this$cache3=this.cache).src_ip4)!==null&&_this$cache3$src_ip!==void 0?_this$cache3$src_ip:_this$cache3.src_ip4=new RegExp("(?:(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9][0-9]|[0-9])[.]){3}(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9][0-9]|[0-9])")}get_ipv6_addr(){var _this$cache4,_this$cache4$src_ip6_
const h16="[0-9A-Fa-f]{1,4}"
const ls32=`(?:(?:${h16}:${h16})|${this.get_ipv4_addr().source})`
return(_this$cache4$src_ip6_=(_this$cache4=this.cache).src_ip6_addr)!==null&&_this$cache4$src_ip6_!==void 0?_this$cache4$src_ip6_:_this$cache4.src_ip6_addr=new RegExp(`(?:(?:${h16}:){6}${ls32}|::(?:${h16}:){5}${ls32}|(?:${h16})?::(?:${h16}:){4}${ls32}|(?:(?:${h16}:){0,1}${h16})?::(?:${h16}:){3}${ls32}|(?:(?:${h16}:){0,2}${h16})?::(?:${h16}:){2}${ls32}|(?:(?:${h16}:){0,3}${h16})?::${h16}:${ls32}|(?:(?:${h16}:){0,4}${h16})?::${ls32}|(?:(?:${h16}:){0,5}${h16})?::${h16}|(?:(?:${h16}:){0,6}${h16})?::)`)}get_ipv6_url_host(){var _this$cache5,_this$cache5$src_ip6_
return(_this$cache5$src_ip6_=(_this$cache5=this.cache).src_ip6_host)!==null&&_this$cache5$src_ip6_!==void 0?_this$cache5$src_ip6_:_this$cache5.src_ip6_host=new RegExp(`\\[${this.get_ipv6_addr().source}\\]`)}get_ipv6_mail_host(){var _this$cache6,_this$cache6$src_ipv
return(_this$cache6$src_ipv=(_this$cache6=this.cache).src_ipv6_mail_host)!==null&&_this$cache6$src_ipv!==void 0?_this$cache6$src_ipv:_this$cache6.src_ipv6_mail_host=new RegExp(`\\[IPv6:${this.get_ipv6_addr().source}\\]`)}get_auth(){var _this$cache7,_this$cache7$src_auth
return(_this$cache7$src_auth=(_this$cache7=this.cache).src_auth)!==null&&_this$cache7$src_auth!==void 0?_this$cache7$src_auth:_this$cache7.src_auth=new RegExp(`(?:(?:(?!${this.src_ZCc}|[@/\\[\\]()]).){1,50}@)?`)}get_port(){var _this$cache8,_this$cache8$src_port
return(_this$cache8$src_port=(_this$cache8=this.cache).src_port)!==null&&_this$cache8$src_port!==void 0?_this$cache8$src_port:_this$cache8.src_port=new RegExp("(?::(?:6(?:[0-4]\\d{3}|5(?:[0-4]\\d{2}|5(?:[0-2]\\d|3[0-5])))|[1-5]?\\d{1,4}))?")}get_host_terminator(){var _this$cache9,_this$cache9$src_host
return(_this$cache9$src_host=(_this$cache9=this.cache).src_host_terminator)!==null&&_this$cache9$src_host!==void 0?_this$cache9$src_host:_this$cache9.src_host_terminator=new RegExp(`(?=$|${this.get_text_separators().source}|${this.src_ZPCc})(?!${this.opts["---"]?"-(?!--)|":"-|"}_|:\\d|\\.-|\\.(?!$|${this.src_ZPCc}))`)}get_path_terminator(){var _this$cache10,_this$cache10$src_pat
return(_this$cache10$src_pat=(_this$cache10=this.cache).src_path_terminator)!==null&&_this$cache10$src_pat!==void 0?_this$cache10$src_pat:_this$cache10.src_path_terminator=new RegExp(`${this.src_ZPCc}|${this.get_text_separators().source}`)}get_path(){var _this$cache11,_this$cache11$src_pat
return(_this$cache11$src_pat=(_this$cache11=this.cache).src_path)!==null&&_this$cache11$src_pat!==void 0?_this$cache11$src_pat:_this$cache11.src_path=new RegExp(`(?:[/?#](?:${this.nestedPairRE("[","]")}|${this.nestedPairRE("(",")")}|${this.nestedPairRE("{","}")}|\\"(?:(?!${this.src_ZCc}|["]).){1,100}\\"|\\'(?:(?!${this.src_ZCc}|[']).){1,100}\\'|\\'(?=${this.get_pseudo_letter().source}|[-])|\\.{2,20}[:]?[a-zA-Z0-9%/&]|\\.(?!${this.src_ZCc}|[.]|$)|`+(this.opts["---"]?"\\-(?!--(?:[^-]|$))(?:-{0,19})|":"\\-{1,20}|")+`,(?!${this.src_ZCc}|$)|;(?!${this.src_ZCc}|$)|\\!{1,20}(?!${this.src_ZCc}|[!]|$)|\\?(?!${this.src_ZCc}|[?]|$)|`+this.get_path_extra().source+`[\\\\/:%@#&=_~*]|(?!${this.get_path_terminator().source}).){1,${this.opts.maxLength}}|\\/)?`)}get_mail_name(){var _this$cache12,_this$cache12$src_mai
return(_this$cache12$src_mai=(_this$cache12=this.cache).src_mail_name)!==null&&_this$cache12$src_mai!==void 0?_this$cache12$src_mai:_this$cache12.src_mail_name=new RegExp("[-!#$%&'*+/=?^_`{|}~a-zA-Z0-9](?:[-!#$%&'*+/=?^_`{|}~a-zA-Z0-9]|[.](?=[-!#$%&'*+/=?^_`{|}~a-zA-Z0-9])){0,63}")}get_xn(){var _this$cache13,_this$cache13$src_xn
return(_this$cache13$src_xn=(_this$cache13=this.cache).src_xn)!==null&&_this$cache13$src_xn!==void 0?_this$cache13$src_xn:_this$cache13.src_xn=new RegExp("xn--[a-z0-9\\-]{1,59}")}get_tld(){if(this.cache.tld)return this.cache.tld
const tlds_src=[...new Set(this.opts.tlds||[])].sort().reverse().join("|")
this.cache.tld=new RegExp(`${tlds_src||"$#none#$"}|${this.get_xn().source}`)
return this.cache.tld}get_domain_root(){var _this$cache14,_this$cache14$src_dom
return(_this$cache14$src_dom=(_this$cache14=this.cache).src_domain_root)!==null&&_this$cache14$src_dom!==void 0?_this$cache14$src_dom:_this$cache14.src_domain_root=new RegExp("(?:"+this.get_xn().source+`|${this.get_pseudo_letter().source}{1,63})`)}get_domain(){var _this$cache15,_this$cache15$src_dom
return(_this$cache15$src_dom=(_this$cache15=this.cache).src_domain)!==null&&_this$cache15$src_dom!==void 0?_this$cache15$src_dom:_this$cache15.src_domain=new RegExp("(?:"+this.get_xn().source+`|(?:${this.get_pseudo_letter().source})|(?:${this.get_pseudo_letter().source}(?:-|${this.get_pseudo_letter().source}){0,61}${this.get_pseudo_letter().source}))`)}get_url_host_port(){var _this$cache16,_this$cache16$url_hos
return(_this$cache16$url_hos=(_this$cache16=this.cache).url_host_port)!==null&&_this$cache16$url_hos!==void 0?_this$cache16$url_hos:_this$cache16.url_host_port=new RegExp("(?:"+this.get_ipv6_url_host().source+`|(?:(?:(?:${this.get_domain().source})\\.){0,10}${this.get_domain().source}))`+this.get_port().source+this.get_host_terminator().source)}get_fuzzy_url_host_port(){var _this$cache17,_this$cache17$fuzzy_u
return(_this$cache17$fuzzy_u=(_this$cache17=this.cache).fuzzy_url_host_port)!==null&&_this$cache17$fuzzy_u!==void 0?_this$cache17$fuzzy_u:_this$cache17.fuzzy_url_host_port=new RegExp("(?:"+(this.opts.fuzzyIP?this.get_ipv4_addr().source+"|":"")+`(?:(?:(?:${this.get_domain().source})\\.){1,10}(?:${this.get_tld().source})))`+this.get_host_terminator().source)}get_mail_host(){var _this$cache18,_this$cache18$src_mai
return(_this$cache18$src_mai=(_this$cache18=this.cache).src_mail_host)!==null&&_this$cache18$src_mai!==void 0?_this$cache18$src_mai:_this$cache18.src_mail_host=new RegExp("(?:"+this.get_ipv6_mail_host().source+`|(?:(?:(?:${this.get_domain().source})\\.){0,4}${this.get_domain().source}))`+this.get_host_terminator().source)}get_fuzzy_mail_host(){var _this$cache19,_this$cache19$src_fuz
return(_this$cache19$src_fuz=(_this$cache19=this.cache).src_fuzzy_mail_host)!==null&&_this$cache19$src_fuz!==void 0?_this$cache19$src_fuz:_this$cache19.src_fuzzy_mail_host=new RegExp("(?:"+this.get_ipv6_mail_host().source+`|(?:(?:(?:${this.get_domain().source})[.]){1,4}${this.get_domain_root().source}))`+this.get_host_terminator().source)}get_path_extra(){var _this$cache20,_this$cache20$src_pat
return(_this$cache20$src_pat=(_this$cache20=this.cache).src_path_extra)!==null&&_this$cache20$src_pat!==void 0?_this$cache20$src_pat:_this$cache20.src_path_extra=new RegExp("")}get_fuzzy_mail_host_search(){var _this$cache21,_this$cache21$mail_fu
return(_this$cache21$mail_fu=(_this$cache21=this.cache).mail_fuzzy_host_search)!==null&&_this$cache21$mail_fu!==void 0?_this$cache21$mail_fu:_this$cache21.mail_fuzzy_host_search=new RegExp(`@${this.get_fuzzy_mail_host().source}`,"ig")}get_fuzzy_link_search(){var _this$cache22,_this$cache22$link_fu
return(_this$cache22$link_fu=(_this$cache22=this.cache).link_fuzzy_search)!==null&&_this$cache22$link_fu!==void 0?_this$cache22$link_fu:_this$cache22.link_fuzzy_search=new RegExp(`(^|(?![.:/\\-_@])(?:[$+<=>^\`|\uff5c]|${this.src_ZPCc}))(?:(?![$+<=>^\`|\uff5c])${this.get_fuzzy_url_host_port().source}${this.get_path().source})`,"ig")}get_http_validator(){var _this$cache23,_this$cache23$http_va
return(_this$cache23$http_va=(_this$cache23=this.cache).http_validator)!==null&&_this$cache23$http_va!==void 0?_this$cache23$http_va:_this$cache23.http_validator=new RegExp("\\/\\/"+(this.opts.urlAuth?this.get_auth().source:"")+this.get_url_host_port().source+this.get_path().source,"iy")}get_relative_proto_validator(){var _this$cache24,_this$cache24$relativ
return(_this$cache24$relativ=(_this$cache24=this.cache).relative_proto_validator)!==null&&_this$cache24$relativ!==void 0?_this$cache24$relativ:_this$cache24.relative_proto_validator=new RegExp((this.opts.urlAuth?this.get_auth().source:"")+`(?:localhost|${this.get_ipv6_url_host().source}|(?:(?:${this.get_domain().source})[.]){1,10}${this.get_domain_root().source})`+this.get_port().source+this.get_host_terminator().source+this.get_path().source,"iy")}get_mail_name_validator(){var _this$cache25,_this$cache25$mail_na
return(_this$cache25$mail_na=(_this$cache25=this.cache).mail_name_validator)!==null&&_this$cache25$mail_na!==void 0?_this$cache25$mail_na:_this$cache25.mail_name_validator=new RegExp(`(?:^|${this.get_text_separators().source}|"|\\(|${this.src_ZCc})(${this.get_mail_name().source})$`)}get_mailto_validator(){var _this$cache26,_this$cache26$mailto_
return(_this$cache26$mailto_=(_this$cache26=this.cache).mailto_validator)!==null&&_this$cache26$mailto_!==void 0?_this$cache26$mailto_:_this$cache26.mailto_validator=new RegExp(`${this.get_mail_name().source}@${this.get_mail_host().source}`,"iy")}get_schema_names(){var _this$cache27,_this$cache27$schema_
return(_this$cache27$schema_=(_this$cache27=this.cache).schema_names)!==null&&_this$cache27$schema_!==void 0?_this$cache27$schema_:_this$cache27.schema_names=new RegExp((this.opts.schema_names||[]).map(name=>this.escapeRE(name)).join("|"))}get_schema_search(){var _this$cache28,_this$cache28$schema_
return(_this$cache28$schema_=(_this$cache28=this.cache).schema_search)!==null&&_this$cache28$schema_!==void 0?_this$cache28$schema_:_this$cache28.schema_search=new RegExp(`(^|(?!_)(?:[><\uff5c]|${this.src_ZPCc}))(${this.get_schema_names().source})`,"ig")}get_schema_at_start(){var _this$cache29,_this$cache29$schema_
return(_this$cache29$schema_=(_this$cache29=this.cache).schema_at_start)!==null&&_this$cache29$schema_!==void 0?_this$cache29$schema_:_this$cache29.schema_at_start=new RegExp(`^${this.get_schema_search().source}`,"i")}}
function _objectWithoutPropertiesLoose(r,e){if(null==r)return{}
var t={}
for(var n in r)if({}.hasOwnProperty.call(r,n)){if(e.includes(n))continue
t[n]=r[n]}return t}function _objectWithoutProperties(e,t){if(null==e)return{}
var o,r,i=_objectWithoutPropertiesLoose(e,t)
if(Object.getOwnPropertySymbols){var s=Object.getOwnPropertySymbols(e)
for(r=0;r<s.length;r++)o=s[r],t.includes(o)||{}.propertyIsEnumerable.call(e,o)&&(i[o]=e[o])}return i}var _excluded=["rebuilder"]
var web_schema={validate:(text,pos,self)=>{const re=self.re.get_http_validator()
re.lastIndex=pos
const m=re.exec(text)
return m?m[0].length:0},normalize:(match,self)=>self.normalize(match)}
var defaultSchemas={"http:":web_schema,"https:":web_schema,"ftp:":web_schema,"//":{validate:function(text,pos,self){const re=self.re.get_relative_proto_validator()
re.lastIndex=pos
const m=re.exec(text)
if(m){if(pos>=3&&text[pos-3]===":")return 0
if(pos>=3&&text[pos-3]==="/")return 0
return m[0].length}return 0},normalize:(match,self)=>self.normalize(match)},"mailto:":{validate:function(text,pos,self){const re=self.re.get_mailto_validator()
re.lastIndex=pos
const m=re.exec(text)
return m?m[0].length:0},normalize:(match,self)=>self.normalize(match)}}
var tlds_2ch="a:cdefgilmnoqrstuwxz|b:abdefghijmnorstvwyz|c:acdfghiklmnoruvwxyz|d:ejkmoz|e:cegrstu|f:ijkmor|g:abdefghilmnpqrstuwy|h:kmnrtu|i:delmnoqrst|j:emop|k:eghimnprwyz|l:abcikrstuvy|m:acdeghklmnopqrstuvwxyz|n:acefgilopruz|o:m|p:aefghklmnrstwy|q:a|r:eosuw|s:abcdeghijklmnortuvxyz|t:cdfghjklmnortvwz|u:agksyz|v:aceginu|w:fs|y:et|z:amw"
var tlds_default="biz|com|edu|gov|net|org|pro|web|xxx|aero|asia|coop|info|museum|name|shop|\u0440\u0444"
function unpackTlds(){const result=tlds_default.split("|")
tlds_2ch.split("|").forEach(item=>{const sep=item.indexOf(":")
const prefix=item.slice(0,sep)
for(const suffix of item.slice(sep+1))result.push(prefix+suffix)})
return result}var defaultOptions={fuzzyLink:false,fuzzyEmail:true,fuzzyIP:false,"---":false,tlds:unpackTlds(),urlAuth:false,maxLength:1e4}
var Match=class{constructor(text,schema,index,lastIndex){_defineProperty(this,"schema",void 0)
_defineProperty(this,"index",void 0)
_defineProperty(this,"lastIndex",void 0)
_defineProperty(this,"raw",void 0)
_defineProperty(this,"text",void 0)
_defineProperty(this,"url",void 0)
const raw=text.slice(index,lastIndex)
this.schema=schema.toLowerCase()
this.index=index
this.lastIndex=lastIndex
this.raw=raw
this.text=raw
this.url=raw}}
var LinkifyIt=class{constructor(options={}){_defineProperty(this,"__opts__",void 0)
_defineProperty(this,"__schemas__",void 0)
_defineProperty(this,"re",void 0)
const{rebuilder:rebuilder}=options,linkifyOptions=_objectWithoutProperties(options,_excluded)
this.__opts__=_objectSpread2(_objectSpread2({},defaultOptions),linkifyOptions)
this.__schemas__=_objectSpread2({},defaultSchemas)
this.re=rebuilder||new REBuilder
this.re.set(_objectSpread2(_objectSpread2({},this.__opts__),{},{schema_names:Object.keys(this.__schemas__)}))}add(schema,definition=null){if(!definition)delete this.__schemas__[schema]
else{const def=_objectSpread2({normalize:(match,self)=>self.normalize(match)},definition)
this.__schemas__[schema]=def}this.re.set(_objectSpread2(_objectSpread2({},this.__opts__),{},{schema_names:Object.keys(this.__schemas__)}))
return this}set(options={}){this.__opts__=_objectSpread2(_objectSpread2({},this.__opts__),options)
this.re.set(_objectSpread2(_objectSpread2({},this.__opts__),{},{schema_names:Object.keys(this.__schemas__)}))
return this}test(text){if(!text.length)return false
let m,re
re=this.re.get_schema_search()
re.lastIndex=0
while((m=re.exec(text))!==null)if(this.testSchemaAt(text,m[2],re.lastIndex))return true
if(this.__opts__.fuzzyLink&&this.__schemas__["http:"]){re=this.re.get_fuzzy_link_search()
re.lastIndex=0
if(re.exec(text)!==null)return true}if(this.__opts__.fuzzyEmail&&this.__schemas__["mailto:"])if(text.indexOf("@")>=0){const mailHostRe=this.re.get_fuzzy_mail_host_search()
const mailNameRe=this.re.get_mail_name_validator()
mailHostRe.lastIndex=0
while((m=mailHostRe.exec(text))!==null){const name=text.slice(Math.max(0,m.index-65),m.index)
if(mailNameRe.test(name))return true}}return false}testSchemaAt(text,schema,pos){if(!this.__schemas__[schema.toLowerCase()])return 0
return this.__schemas__[schema.toLowerCase()].validate(text.slice(0,pos+this.__opts__.maxLength),pos,this)}match(text){const result=[]
const schemaRe=this.re.get_schema_search()
let fuzzyLinkRe
let mailHostRe
let mailNameRe
let fuzzyLinkCandidate
let fuzzyEmailCandidate
let schemaPrefix
let schemaDone=false
let fuzzyLinkDone=false
let fuzzyEmailDone=false
let pos=0
if(!text.length)return null
schemaRe.lastIndex=0
if(this.__opts__.fuzzyLink&&this.__schemas__["http:"]){fuzzyLinkRe=this.re.get_fuzzy_link_search()
fuzzyLinkRe.lastIndex=0}if(this.__opts__.fuzzyEmail&&this.__schemas__["mailto:"]){mailHostRe=this.re.get_fuzzy_mail_host_search()
mailHostRe.lastIndex=0
mailNameRe=this.re.get_mail_name_validator()}for(;;){const scanFrom=Math.max(pos-1,0)
if(mailHostRe&&mailNameRe&&!fuzzyEmailDone&&(!fuzzyEmailCandidate||fuzzyEmailCandidate.index<pos)){if(mailHostRe.lastIndex<scanFrom)mailHostRe.lastIndex=scanFrom
for(;;){const m=mailHostRe.exec(text)
if(!m){fuzzyEmailDone=true
fuzzyEmailCandidate=void 0
break}const name=mailNameRe.exec(text.slice(Math.max(0,m.index-65),m.index))
if(!name)continue
fuzzyEmailCandidate={schema:"mailto:",index:m.index-name[1].length,lastIndex:m.index+m[0].length}
if(fuzzyEmailCandidate.index>=pos)break
if(mailHostRe.lastIndex<scanFrom)mailHostRe.lastIndex=scanFrom}}if(fuzzyLinkRe&&!fuzzyLinkDone&&(!fuzzyLinkCandidate||fuzzyLinkCandidate.index<pos)){if(fuzzyLinkRe.lastIndex<scanFrom)fuzzyLinkRe.lastIndex=scanFrom
for(;;){const m=fuzzyLinkRe.exec(text)
if(!m){fuzzyLinkDone=true
fuzzyLinkCandidate=void 0
break}fuzzyLinkCandidate={schema:"",index:m.index+m[1].length,lastIndex:m.index+m[0].length}
if(fuzzyLinkCandidate.index>=pos)break
if(fuzzyLinkRe.lastIndex<scanFrom)fuzzyLinkRe.lastIndex=scanFrom}}let fuzzyCandidate=fuzzyEmailCandidate
if(!fuzzyCandidate||fuzzyLinkCandidate&&(fuzzyLinkCandidate.index<fuzzyCandidate.index||fuzzyLinkCandidate.index===fuzzyCandidate.index&&fuzzyLinkCandidate.lastIndex>fuzzyCandidate.lastIndex))fuzzyCandidate=fuzzyLinkCandidate
let schemaCandidate
if(!schemaDone)for(;;){if(!schemaPrefix){if(schemaRe.lastIndex<scanFrom)schemaRe.lastIndex=scanFrom
const m=schemaRe.exec(text)
if(!m){schemaDone=true
break}schemaPrefix={schema:m[2],index:m.index+m[1].length,lastIndex:m.index+m[0].length}}if(schemaPrefix.index<pos){schemaPrefix=void 0
continue}if(fuzzyCandidate&&schemaPrefix.index>fuzzyCandidate.index)break
const prefix=schemaPrefix
schemaPrefix=void 0
const len=this.testSchemaAt(text,prefix.schema,prefix.lastIndex)
if(len){schemaCandidate={schema:prefix.schema,index:prefix.index,lastIndex:prefix.lastIndex+len}
break}}let candidate=schemaCandidate
if(!candidate||fuzzyEmailCandidate&&(fuzzyEmailCandidate.index<candidate.index||fuzzyEmailCandidate.index===candidate.index&&fuzzyEmailCandidate.lastIndex>candidate.lastIndex))candidate=fuzzyEmailCandidate
if(!candidate||fuzzyLinkCandidate&&(fuzzyLinkCandidate.index<candidate.index||fuzzyLinkCandidate.index===candidate.index&&fuzzyLinkCandidate.lastIndex>candidate.lastIndex))candidate=fuzzyLinkCandidate
if(!candidate)break
if(candidate===fuzzyEmailCandidate)fuzzyEmailCandidate=void 0
else if(candidate===fuzzyLinkCandidate)fuzzyLinkCandidate=void 0
const match=new Match(text,candidate.schema,candidate.index,candidate.lastIndex)
if(match.schema)this.__schemas__[match.schema].normalize(match,this)
else this.normalize(match)
result.push(match)
pos=candidate.lastIndex}if(result.length)return result
return null}matchAtStart(text){if(!text.length)return null
const m=this.re.get_schema_at_start().exec(text)
if(!m)return null
const len=this.testSchemaAt(text,m[2],m[0].length)
if(!len)return null
const match=new Match(text,m[2],m.index+m[1].length,m.index+m[0].length+len)
this.__schemas__[match.schema].normalize(match,this)
return match}tlds(list,keepOld=false){list=Array.isArray(list)?list:[list]
if(!keepOld)this.__opts__.tlds=list
else this.__opts__.tlds=this.__opts__.tlds.concat(list)
this.re.set(_objectSpread2(_objectSpread2({},this.__opts__),{},{schema_names:Object.keys(this.__schemas__)}))
return this}normalize(match){if(!match.schema)match.url=`http://${match.url}`
if(match.schema==="mailto:"&&!/^mailto:/i.test(match.url))match.url=`mailto:${match.url}`}}
function linkifyit(options={}){return new LinkifyIt(options)}exports.LinkifyIt=LinkifyIt
exports.REBuilder=REBuilder
exports.linkifyit=linkifyit},479:(module,__unused_webpack_exports,__webpack_require__)=>{var __create=Object.create
var __defProp=Object.defineProperty
var __getOwnPropDesc=Object.getOwnPropertyDescriptor
var __getOwnPropNames=Object.getOwnPropertyNames
var __getProtoOf=Object.getPrototypeOf
var __hasOwnProp=Object.prototype.hasOwnProperty
var __exportAll=(all,no_symbols)=>{let target={}
for(var name in all)__defProp(target,name,{get:all[name],enumerable:true})
if(!no_symbols)__defProp(target,Symbol.toStringTag,{value:"Module"})
return target}
var __copyProps=(to,from,except,desc)=>{if(from&&typeof from==="object"||typeof from==="function")for(var key,keys=__getOwnPropNames(from),i=0,n=keys.length;i<n;i++){key=keys[i]
if(!__hasOwnProp.call(to,key)&&key!==except)__defProp(to,key,{get:(k=>from[k]).bind(null,key),enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable})}return to}
var __toESM=(mod,isNodeMode,target)=>(target=mod!=null?__create(__getProtoOf(mod)):{},__copyProps(isNodeMode||!mod||!mod.__esModule||!__hasOwnProp.call(mod,"default")?__defProp(target,"default",{value:mod,enumerable:true}):target,mod))
let mdurl=__webpack_require__(7337)
mdurl=__toESM(mdurl,1)
let uc_micro=__webpack_require__(7241)
uc_micro=__toESM(uc_micro,1)
let linkify_it=__webpack_require__(803)
let punycode_js=__webpack_require__(8629)
punycode_js=__toESM(punycode_js,1)
var c1=[8364,0,8218,402,8222,8230,8224,8225,710,8240,352,8249,338,0,381,0,0,8216,8217,8220,8221,8226,8211,8212,732,8482,353,8250,339,0,382,376]
function isInvalidCodePoint(codePoint){return codePoint===0||codePoint>=55296&&codePoint<=57343||codePoint>1114111}function replaceCodePoint(codePoint){if(isInvalidCodePoint(codePoint))return 65533
if(codePoint>=128&&codePoint<=159)return c1[codePoint-128]||codePoint
return codePoint}function codePointToString(codePoint){return codePoint-1>>>0<127||codePoint-160>>>0<55136?String.fromCharCode(codePoint):String.fromCodePoint(replaceCodePoint(codePoint))}var BASE91_INVERSE=(()=>{const table=new Uint8Array(127)
let code=0
for(let char=33;char<=126;char++)if(char!==34&&char!==36&&char!==92)table[char]=code++
return table})()
function decodeTrieDict(input,resultLength,atomCount,dict1AtomCount,ngramCount,dictSize){const base=91
const inputLength=input.length
const twoCharBias=dictSize*90
let pos=0
const readSlotCode=()=>{const c1=BASE91_INVERSE[input.charCodeAt(pos++)]
return c1<dictSize?c1:c1*base-twoCharBias+BASE91_INVERSE[input.charCodeAt(pos++)]}
const dict2AtomCount=atomCount-dict1AtomCount
const slotCount=atomCount+ngramCount
const single=new Int32Array(slotCount)
single.fill(-1,dict1AtomCount,dictSize)
single.fill(-1,dictSize+dict2AtomCount,slotCount)
const start=new Int32Array(slotCount)
const length=new Int32Array(slotCount)
function decodeDelta(count,off){let previous=0
let slot=off
const end=off+count
while(slot<end){const code=BASE91_INVERSE[input.charCodeAt(pos++)]
if(code<89){previous+=code
single[slot++]=previous}else if(code===89){let runLength=BASE91_INVERSE[input.charCodeAt(pos++)]+2
while(runLength--)single[slot++]=++previous}else{const next=BASE91_INVERSE[input.charCodeAt(pos++)]
previous+=89+(next<90?next*base+BASE91_INVERSE[input.charCodeAt(pos++)]:BASE91_INVERSE[input.charCodeAt(pos++)]*8281+BASE91_INVERSE[input.charCodeAt(pos++)]*base+BASE91_INVERSE[input.charCodeAt(pos++)])
single[slot++]=previous}}}decodeDelta(dict1AtomCount,0)
decodeDelta(dict2AtomCount,dictSize)
const references=new Int32Array(ngramCount*2)
let poolSize=0
let ngramIndex=0
function readNgramReferences(count,startSlot){for(let index=0;index<count;index++){const slot=startSlot+index
const a=readSlotCode()
const b=readSlotCode()
references[ngramIndex*2]=a
references[ngramIndex*2+1]=b
ngramIndex+=1
start[slot]=poolSize
const entryLength=(single[a]<0?length[a]:1)+(single[b]<0?length[b]:1)
length[slot]=entryLength
poolSize+=entryLength}}readNgramReferences(ngramCount-dictSize+dict1AtomCount,dictSize+dict2AtomCount)
readNgramReferences(dictSize-dict1AtomCount,dict1AtomCount)
const pool=new Uint16Array(poolSize)
let write=0
for(let index=0;index<ngramIndex;index++)for(let half=0;half<2;half++){const source=references[index*2+half]
const value=single[source]
if(value<0){let read=start[source]
const readEnd=read+length[source]
while(read<readEnd)pool[write++]=pool[read++]}else pool[write++]=value}const out=new Uint16Array(resultLength)
let outIndex=0
while(pos<inputLength){let slot=BASE91_INVERSE[input.charCodeAt(pos++)]
if(slot>=dictSize)slot=slot*base-twoCharBias+BASE91_INVERSE[input.charCodeAt(pos++)]
const value=single[slot]
if(value<0){let read=start[slot]
const readEnd=read+length[slot]
while(read<readEnd)out[outIndex++]=pool[read++]}else out[outIndex++]=value}return out}var htmlDecodeTree=decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P",13494,2713,49,25,61)
var BinTrieFlags;(function(BinTrieFlags){BinTrieFlags[BinTrieFlags["VALUE_LENGTH"]=49152]="VALUE_LENGTH"
BinTrieFlags[BinTrieFlags["FLAG13"]=8192]="FLAG13"
BinTrieFlags[BinTrieFlags["BRANCH_LENGTH"]=8064]="BRANCH_LENGTH"
BinTrieFlags[BinTrieFlags["JUMP_TABLE"]=127]="JUMP_TABLE"
BinTrieFlags[BinTrieFlags["VALUE_MASK"]=8191]="VALUE_MASK"})(BinTrieFlags||(BinTrieFlags={}))
function _typeof(o){"@babel/helpers - typeof"
return _typeof="function"==typeof Symbol&&"symbol"==typeof Symbol.iterator?function(o){return typeof o}:function(o){return o&&"function"==typeof Symbol&&o.constructor===Symbol&&o!==Symbol.prototype?"symbol":typeof o},_typeof(o)}function toPrimitive(t,r){if("object"!=_typeof(t)||!t)return t
var e=t[Symbol.toPrimitive]
if(void 0!==e){var i=e.call(t,r||"default")
if("object"!=_typeof(i))return i
throw new TypeError("@@toPrimitive must return a primitive value.")}return("string"===r?String:Number)(t)}function toPropertyKey(t){var i=toPrimitive(t,"string")
return"symbol"==_typeof(i)?i:i+""}function _defineProperty(e,r,t){return(r=toPropertyKey(r))in e?Object.defineProperty(e,r,{value:t,enumerable:!0,configurable:!0,writable:!0}):e[r]=t,e}var CharCodes;(function(CharCodes){CharCodes[CharCodes["AMP"]=38]="AMP"
CharCodes[CharCodes["NUM"]=35]="NUM"
CharCodes[CharCodes["SEMI"]=59]="SEMI"
CharCodes[CharCodes["EQUALS"]=61]="EQUALS"
CharCodes[CharCodes["ZERO"]=48]="ZERO"
CharCodes[CharCodes["NINE"]=57]="NINE"
CharCodes[CharCodes["LOWER_A"]=97]="LOWER_A"
CharCodes[CharCodes["LOWER_X"]=120]="LOWER_X"})(CharCodes||(CharCodes={}))
var TO_LOWER_BIT=32
var CONSUMED_SHIFT=21
var CODE_POINT_MASK=2097151
var CONSUMED_OVERFLOW=2047
var longNumericConsumed=0
function unpackConsumed(packed){const consumed=packed>>>CONSUMED_SHIFT
return consumed===CONSUMED_OVERFLOW?longNumericConsumed:consumed}function isNumber(code){return code-CharCodes.ZERO>>>0<=9}function isHexadecimalCharacter(code){return(code|TO_LOWER_BIT)-CharCodes.LOWER_A>>>0<=5}function isAlpha(code){return(code|TO_LOWER_BIT)-CharCodes.LOWER_A>>>0<=25}function isEntityInAttributeInvalidEnd(code){return code===CharCodes.EQUALS||isAlpha(code)||isNumber(code)}var EntityDecoderState;(function(EntityDecoderState){EntityDecoderState[EntityDecoderState["EntityStart"]=0]="EntityStart"
EntityDecoderState[EntityDecoderState["NumericStart"]=1]="NumericStart"
EntityDecoderState[EntityDecoderState["NumericDecimal"]=2]="NumericDecimal"
EntityDecoderState[EntityDecoderState["NumericHex"]=3]="NumericHex"
EntityDecoderState[EntityDecoderState["NamedEntity"]=4]="NamedEntity"})(EntityDecoderState||(EntityDecoderState={}))
var DecodingMode;(function(DecodingMode){DecodingMode[DecodingMode["Legacy"]=0]="Legacy"
DecodingMode[DecodingMode["Strict"]=1]="Strict"
DecodingMode[DecodingMode["Attribute"]=2]="Attribute"})(DecodingMode||(DecodingMode={}))
function determineBranch(decodeTree,current,nodeIndex,char){const branchCount=(current&BinTrieFlags.BRANCH_LENGTH)>>7
const jumpOffset=current&BinTrieFlags.JUMP_TABLE
if(jumpOffset){if(branchCount===0)return char===jumpOffset?nodeIndex:-1
const slot=char-jumpOffset
if(slot>>>0>=branchCount)return-1
const stored=decodeTree[nodeIndex+slot]
return stored===0?-1:nodeIndex+branchCount+stored-1&65535}if(branchCount===0)return-1
const packedKeySlots=branchCount+1>>1
const branchEnd=nodeIndex+packedKeySlots+branchCount
for(let index=0;index<branchCount;index++){const key=decodeTree[nodeIndex+(index>>1)]>>((index&1)<<3)&255
if(key===char)return branchEnd+decodeTree[nodeIndex+packedKeySlots+index]&65535
if(key>char)return-1}return-1}function readTrieValue(decodeTree,nodeIndex,valueLength){if(valueLength===1)return String.fromCharCode(decodeTree[nodeIndex]&BinTrieFlags.VALUE_MASK)
if(valueLength===2)return String.fromCharCode(decodeTree[nodeIndex+1])
return String.fromCharCode(decodeTree[nodeIndex+1],decodeTree[nodeIndex+2])}function parseNumericEntity(input,numberStart,inputLength){let offset=numberStart+1
let cp=0
let digitStart=offset
if(offset<inputLength&&(input.charCodeAt(offset)|TO_LOWER_BIT)===CharCodes.LOWER_X){offset+=1
digitStart=offset
while(offset<inputLength){const char=input.charCodeAt(offset)
if(isNumber(char))cp=cp*16+(char-CharCodes.ZERO)
else if(isHexadecimalCharacter(char))cp=cp*16+((char|TO_LOWER_BIT)-CharCodes.LOWER_A+10)
else break
offset+=1}}else while(offset<inputLength){const digit=input.charCodeAt(offset)-CharCodes.ZERO
if(digit>>>0>9)break
cp=cp*10+digit
offset+=1}if(offset===digitStart)return 0
if(offset<inputLength&&input.charCodeAt(offset)===CharCodes.SEMI)offset+=1
if(cp>1114111)cp=1114112
let consumed=offset-numberStart
if(consumed>=CONSUMED_OVERFLOW){longNumericConsumed=consumed
consumed=CONSUMED_OVERFLOW}return consumed<<CONSUMED_SHIFT|cp}function decodeWithTrie(input,isStrict,isAttribute){const decodeTree=htmlDecodeTree
let offset=input.indexOf("&")
if(offset<0)return input
const inputLength=input.length
let chunkStart=0
let result=""
const root=decodeTree[0]
const rootJumpOffset=root&BinTrieFlags.JUMP_TABLE
const rootBranchCount=(root&BinTrieFlags.BRANCH_LENGTH)>>7
do{const entityStart=offset+1
const firstChar=input.charCodeAt(entityStart)
let consumed
let value
if(firstChar===CharCodes.NUM){const packed=parseNumericEntity(input,entityStart,inputLength)
consumed=unpackConsumed(packed)
if(isStrict&&consumed>0&&input.charCodeAt(entityStart+consumed-1)!==CharCodes.SEMI)consumed=0
value=consumed===0?"":codePointToString(packed&CODE_POINT_MASK)}else if(isAlpha(firstChar)){consumed=0
value=""
const rootSlotIndex=firstChar-rootJumpOffset
let nodeIndex
if(rootSlotIndex>>>0<rootBranchCount){const stored=decodeTree[1+rootSlotIndex]
nodeIndex=stored===0?-1:rootBranchCount+stored&65535}else nodeIndex=-1
let bestNodeIndex=0
let bestValueLength=0
let current=nodeIndex<0?0:decodeTree[nodeIndex]
let index=entityStart+1
trie:while(index<inputLength){while((current&(BinTrieFlags.VALUE_LENGTH|BinTrieFlags.FLAG13))===0&&(current&BinTrieFlags.JUMP_TABLE)!==0){const jumpOffset=current&BinTrieFlags.JUMP_TABLE
const branchCount=(current&BinTrieFlags.BRANCH_LENGTH)>>7
if(branchCount===0){if(input.charCodeAt(index)!==jumpOffset)break trie
nodeIndex+=1}else{const slot=input.charCodeAt(index)-jumpOffset
if(slot>>>0>=branchCount)break trie
const stored=decodeTree[nodeIndex+1+slot]
if(stored===0)break trie
nodeIndex=nodeIndex+branchCount+stored&65535}current=decodeTree[nodeIndex]
index+=1
if(index>=inputLength)break trie}if((current&(BinTrieFlags.VALUE_LENGTH|BinTrieFlags.FLAG13))===BinTrieFlags.FLAG13){const runLength=(current&BinTrieFlags.BRANCH_LENGTH)>>7
if(input.charCodeAt(index)!==(current&BinTrieFlags.JUMP_TABLE))break
index+=1
const remaining=runLength-1
let wordIndex=nodeIndex+1
let charIndexInPacked=0
for(;charIndexInPacked+1<remaining;charIndexInPacked+=2){const packed=decodeTree[wordIndex]
if(input.charCodeAt(index)!==(packed&255))break trie
index+=1
if(input.charCodeAt(index)!==(packed>>8&255))break trie
index+=1
wordIndex+=1}if(charIndexInPacked<remaining){if(input.charCodeAt(index)!==(decodeTree[wordIndex]&255))break
index+=1}nodeIndex+=1+(runLength>>1)
current=decodeTree[nodeIndex]
continue}const valueLength=current>>>14
const char=input.charCodeAt(index)
if(valueLength!==0){if(char===CharCodes.SEMI){consumed=index-entityStart+1
value=valueLength===1?String.fromCharCode(current&BinTrieFlags.VALUE_MASK):readTrieValue(decodeTree,nodeIndex,valueLength)
break}if(!isStrict&&(current&BinTrieFlags.FLAG13)===0){consumed=index-entityStart
bestNodeIndex=nodeIndex
bestValueLength=valueLength}if(valueLength===1)break}const next=determineBranch(decodeTree,current,nodeIndex+(valueLength||1),char)
if(next<0)break
nodeIndex=next
current=decodeTree[nodeIndex]
index+=1}if(value===""){const finalVL=current>>>14
if(finalVL!==0&&!isStrict&&(current&BinTrieFlags.FLAG13)===0){consumed=index-entityStart
bestNodeIndex=nodeIndex
bestValueLength=finalVL}if(consumed>0)value=readTrieValue(decodeTree,bestNodeIndex,bestValueLength)}}else{consumed=0
value=""}if(consumed===0||isAttribute&&firstChar!==CharCodes.NUM&&input.charCodeAt(entityStart+consumed-1)!==CharCodes.SEMI&&entityStart+consumed<inputLength&&isEntityInAttributeInvalidEnd(input.charCodeAt(entityStart+consumed)))offset=entityStart
else{if(chunkStart<offset)result+=input.slice(chunkStart,offset)
result+=value
offset=chunkStart=entityStart+consumed}if(input.charCodeAt(offset)!==CharCodes.AMP)offset=input.indexOf("&",offset)}while(offset>=0)
return result+input.slice(chunkStart)}function decodeHTMLStrict(htmlString){return decodeWithTrie(htmlString,true,false)}var utils_exports=__exportAll({arrayReplaceAt:()=>arrayReplaceAt,asciiTrim:()=>asciiTrim,callable:()=>callable,escapeHtml:()=>escapeHtml,escapeRE:()=>escapeRE,fromCodePoint:()=>fromCodePoint,isMdAsciiPunct:()=>isMdAsciiPunct,isPunctChar:()=>isPunctChar,isPunctCharCode:()=>isPunctCharCode,isSpace:()=>isSpace,isValidEntityCode:()=>isValidEntityCode,isWhiteSpace:()=>isWhiteSpace,lib:()=>lib,normalizeReference:()=>normalizeReference,unescapeAll:()=>unescapeAll,unescapeMd:()=>unescapeMd})
function callable(cls){const wrapper=function(...args){return Reflect.construct(cls,args,new.target&&new.target!==wrapper?new.target:cls)}
Object.defineProperty(wrapper,"name",{value:cls.name})
Object.setPrototypeOf(wrapper,cls)
wrapper.prototype=cls.prototype
return wrapper}function arrayReplaceAt(src,pos,newElements){return[].concat(src.slice(0,pos),newElements,src.slice(pos+1))}function isValidEntityCode(c){if(c>=55296&&c<=57343)return false
if(c>=64976&&c<=65007)return false
if((c&65535)===65535||(c&65535)===65534)return false
if(c>=0&&c<=8)return false
if(c===11)return false
if(c>=14&&c<=31)return false
if(c>=127&&c<=159)return false
if(c>1114111)return false
return true}function fromCodePoint(c){if(c>65535){c-=65536
const surrogate1=55296+(c>>10)
const surrogate2=56320+(c&1023)
return String.fromCharCode(surrogate1,surrogate2)}return String.fromCharCode(c)}var UNESCAPE_MD_RE=/\\([!"#$%&'()*+,\-./:;<=>?@[\\\]^_`{|}~])/g
var UNESCAPE_ALL_RE=new RegExp(`${UNESCAPE_MD_RE.source}|${/&([a-z#][a-z0-9]{1,31});/gi.source}`,"gi")
var DIGITAL_ENTITY_TEST_RE=/^#((?:x[a-f0-9]{1,8}|[0-9]{1,8}))$/i
function replaceEntityPattern(match,name){if(name.charCodeAt(0)===35&&DIGITAL_ENTITY_TEST_RE.test(name)){const code=name[1].toLowerCase()==="x"?parseInt(name.slice(2),16):parseInt(name.slice(1),10)
if(isValidEntityCode(code))return fromCodePoint(code)
return match}const decoded=decodeHTMLStrict(match)
if(decoded!==match)return decoded
return match}function unescapeMd(str){if(str.indexOf("\\")<0)return str
return str.replace(UNESCAPE_MD_RE,"$1")}function unescapeAll(str){if(str.indexOf("\\")<0&&str.indexOf("&")<0)return str
return str.replace(UNESCAPE_ALL_RE,function(match,escaped,entity){if(escaped)return escaped
return replaceEntityPattern(match,entity)})}var HTML_ESCAPE_TEST_RE=/[&<>"]/
var HTML_ESCAPE_REPLACE_RE=/[&<>"]/g
var HTML_REPLACEMENTS={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"}
function replaceUnsafeChar(ch){return HTML_REPLACEMENTS[ch]}function escapeHtml(str){if(HTML_ESCAPE_TEST_RE.test(str))return str.replace(HTML_ESCAPE_REPLACE_RE,replaceUnsafeChar)
return str}var REGEXP_ESCAPE_RE=/[.?*+^$[\]\\(){}|-]/g
function escapeRE(str){return str.replace(REGEXP_ESCAPE_RE,"\\$&")}function isSpace(code){switch(code){case 9:case 32:return true}return false}function isWhiteSpace(code){if(code>=8192&&code<=8202)return true
switch(code){case 9:case 10:case 11:case 12:case 13:case 32:case 160:case 5760:case 8239:case 8287:case 12288:return true}return false}function isPunctChar(ch){return uc_micro.P.test(ch)||uc_micro.S.test(ch)}function isPunctCharCode(code){return isPunctChar(fromCodePoint(code))}function isMdAsciiPunct(ch){switch(ch){case 33:case 34:case 35:case 36:case 37:case 38:case 39:case 40:case 41:case 42:case 43:case 44:case 45:case 46:case 47:case 58:case 59:case 60:case 61:case 62:case 63:case 64:case 91:case 92:case 93:case 94:case 95:case 96:case 123:case 124:case 125:case 126:return true
default:return false}}function normalizeReference(str){str=str.trim().replace(/\s+/g," ")
return str.toLowerCase().toUpperCase()}function isAsciiTrimmable(c){return c===32||c===9||c===10||c===13}function asciiTrim(str){let start=0
for(;start<str.length;start++)if(!isAsciiTrimmable(str.charCodeAt(start)))break
let end=str.length-1
for(;end>=start;end--)if(!isAsciiTrimmable(str.charCodeAt(end)))break
return str.slice(start,end+1)}var lib={mdurl:mdurl,ucmicro:uc_micro}
function parseLinkLabel(state,start,disableNested){let level,found,marker,prevPos
const max=state.posMax
const oldPos=state.pos
state.pos=start+1
level=1
while(state.pos<max){marker=state.src.charCodeAt(state.pos)
if(marker===93){level--
if(level===0){found=true
break}}prevPos=state.pos
state.md.inline.skipToken(state)
if(marker===91)if(prevPos===state.pos-1)level++
else if(disableNested){state.pos=oldPos
return-1}}let labelEnd=-1
if(found)labelEnd=state.pos
state.pos=oldPos
return labelEnd}function parseLinkDestination(str,start,max){let code
let pos=start
const result={ok:false,pos:0,str:""}
if(str.charCodeAt(pos)===60){pos++
while(pos<max){code=str.charCodeAt(pos)
if(code===10)return result
if(code===60)return result
if(code===62){result.pos=pos+1
result.str=unescapeAll(str.slice(start+1,pos))
result.ok=true
return result}if(code===92&&pos+1<max){pos+=2
continue}pos++}return result}let level=0
while(pos<max){code=str.charCodeAt(pos)
if(code===32)break
if(code<32||code===127)break
if(code===92&&pos+1<max){if(str.charCodeAt(pos+1)===32){pos++
continue}pos+=2
continue}if(code===40){level++
if(level>32)return result}if(code===41){if(level===0)break
level--}pos++}if(start===pos)return result
if(level!==0)return result
result.str=unescapeAll(str.slice(start,pos))
result.pos=pos
result.ok=true
return result}function parseLinkTitle(str,start,max,prev_state){let code
let pos=start
const state={ok:false,can_continue:false,pos:0,str:"",marker:0}
if(prev_state){state.str=prev_state.str
state.marker=prev_state.marker}else{if(pos>=max)return state
let marker=str.charCodeAt(pos)
if(marker!==34&&marker!==39&&marker!==40)return state
start++
pos++
if(marker===40)marker=41
state.marker=marker}while(pos<max){code=str.charCodeAt(pos)
if(code===state.marker){state.pos=pos+1
state.str+=unescapeAll(str.slice(start,pos))
state.ok=true
return state}else if(code===40&&state.marker===41)return state
else if(code===92&&pos+1<max)pos++
pos++}state.can_continue=true
state.str+=unescapeAll(str.slice(start,pos))
return state}var helpers_exports=__exportAll({parseLinkDestination:()=>parseLinkDestination,parseLinkLabel:()=>parseLinkLabel,parseLinkTitle:()=>parseLinkTitle})
var Token=class{constructor(type,tag,nesting){_defineProperty(this,"map",null)
_defineProperty(this,"level",0)
_defineProperty(this,"children",null)
_defineProperty(this,"content","")
_defineProperty(this,"markup","")
_defineProperty(this,"info","")
_defineProperty(this,"block",false)
_defineProperty(this,"hidden",false)
this.type=type
this.tag=tag
this.attrs=null
this.nesting=nesting
this.meta=null}attrIndex(name){if(!this.attrs)return-1
const attrs=this.attrs
for(let i=0,len=attrs.length;i<len;i++)if(attrs[i][0]===name)return i
return-1}attrPush(attrData){if(this.attrs)this.attrs.push(attrData)
else this.attrs=[attrData]}attrSet(name,value){const idx=this.attrIndex(name)
const attrData=[name,value]
if(idx<0)this.attrPush(attrData)
else this.attrs[idx]=attrData}attrGet(name){const idx=this.attrIndex(name)
let value=null
if(idx>=0)value=this.attrs[idx][1]
return value}attrJoin(name,value){const idx=this.attrIndex(name)
if(idx<0)this.attrPush([name,value])
else this.attrs[idx][1]=`${this.attrs[idx][1]} ${value}`}}
var Ruler=class{constructor(){_defineProperty(this,"__rules__",[])
_defineProperty(this,"__cache__",null)}__find__(name){for(let i=0;i<this.__rules__.length;i++)if(this.__rules__[i].name===name)return i
return-1}__compile__(){const chains=new Set
this.__rules__.forEach(rule=>{if(!rule.enabled)return
rule.alt.forEach(altName=>{if(altName)chains.add(altName)})})
this.__cache__=Object.create(null)
this.__cache__[""]=[]
this.__rules__.forEach(rule=>{if(rule.enabled)this.__cache__[""].push(rule.fn)})
chains.forEach(chain=>{this.__cache__[chain]=[]
this.__rules__.forEach(rule=>{if(rule.enabled&&rule.alt.indexOf(chain)>=0)this.__cache__[chain].push(rule.fn)})})}at(name,fn,options={}){const index=this.__find__(name)
if(index===-1)throw new Error(`Parser rule not found: ${name}`)
this.__rules__[index].fn=fn
this.__rules__[index].alt=options.alt||[]
this.__cache__=null}before(beforeName,ruleName,fn,options={}){const index=this.__find__(beforeName)
if(index===-1)throw new Error(`Parser rule not found: ${beforeName}`)
this.__rules__.splice(index,0,{name:ruleName,enabled:true,fn:fn,alt:options.alt||[]})
this.__cache__=null}after(afterName,ruleName,fn,options={}){const index=this.__find__(afterName)
if(index===-1)throw new Error(`Parser rule not found: ${afterName}`)
this.__rules__.splice(index+1,0,{name:ruleName,enabled:true,fn:fn,alt:options.alt||[]})
this.__cache__=null}push(ruleName,fn,options={}){this.__rules__.push({name:ruleName,enabled:true,fn:fn,alt:options.alt||[]})
this.__cache__=null}enable(list,ignoreInvalid=false){if(!Array.isArray(list))list=[list]
const result=[]
list.forEach(name=>{const idx=this.__find__(name)
if(idx<0){if(ignoreInvalid)return
throw new Error(`Rules manager: invalid rule name ${name}`)}this.__rules__[idx].enabled=true
result.push(name)})
this.__cache__=null
return result}enableOnly(list,ignoreInvalid=false){if(!Array.isArray(list))list=[list]
this.__rules__.forEach(rule=>{rule.enabled=false})
this.enable(list,ignoreInvalid)}disable(list,ignoreInvalid=false){if(!Array.isArray(list))list=[list]
const result=[]
list.forEach(name=>{const idx=this.__find__(name)
if(idx<0){if(ignoreInvalid)return
throw new Error(`Rules manager: invalid rule name ${name}`)}this.__rules__[idx].enabled=false
result.push(name)})
this.__cache__=null
return result}getRules(chainName){if(!this.__cache__)this.__compile__()
return this.__cache__[chainName]||[]}}
var default_rules={}
default_rules.code_inline=function(tokens,idx,options,env,slf){const token=tokens[idx]
return`<code${slf.renderAttrs(token)}>${escapeHtml(token.content)}</code>`}
default_rules.code_block=function(tokens,idx,options,env,slf){const token=tokens[idx]
return`<pre${slf.renderAttrs(token)}><code>${escapeHtml(tokens[idx].content)}</code></pre>\n`}
default_rules.fence=function(tokens,idx,options,env,slf){const token=tokens[idx]
const info=token.info?unescapeAll(token.info).trim():""
let langName=""
let langAttrs=""
if(info){const arr=info.split(/(\s+)/g)
langName=arr[0]
langAttrs=arr.slice(2).join("")}let highlighted
if(options.highlight)highlighted=options.highlight(token.content,langName,langAttrs)||escapeHtml(token.content)
else highlighted=escapeHtml(token.content)
if(highlighted.indexOf("<pre")===0)return highlighted+"\n"
if(info){const i=token.attrIndex("class")
const tmpAttrs=token.attrs?token.attrs.slice():[]
if(i<0)tmpAttrs.push(["class",`${options.langPrefix}${langName}`])
else{tmpAttrs[i]=[tmpAttrs[i][0],tmpAttrs[i][1]]
tmpAttrs[i][1]+=` ${options.langPrefix}${langName}`}const tmpToken={attrs:tmpAttrs}
return`<pre><code${slf.renderAttrs(tmpToken)}>${highlighted}</code></pre>\n`}return`<pre><code${slf.renderAttrs(token)}>${highlighted}</code></pre>\n`}
default_rules.image=function(tokens,idx,options,env,slf){const token=tokens[idx]
token.attrs[token.attrIndex("alt")][1]=slf.renderInlineAsText(token.children,options,env)
return slf.renderToken(tokens,idx,options)}
default_rules.hardbreak=function(tokens,idx,options){return options.xhtmlOut?"<br />\n":"<br>\n"}
default_rules.softbreak=function(tokens,idx,options){return options.breaks?options.xhtmlOut?"<br />\n":"<br>\n":"\n"}
default_rules.text=function(tokens,idx){return escapeHtml(tokens[idx].content)}
default_rules.html_block=function(tokens,idx){return tokens[idx].content}
default_rules.html_inline=function(tokens,idx){return tokens[idx].content}
var Renderer=class{constructor(){_defineProperty(this,"rules",Object.assign({},default_rules))}renderAttrs(token){let i,l,result
if(!token.attrs)return""
result=""
for(i=0,l=token.attrs.length;i<l;i++)result+=` ${escapeHtml(token.attrs[i][0])}="${escapeHtml(String(token.attrs[i][1]))}"`
return result}renderToken(tokens,idx,options){const token=tokens[idx]
let result=""
if(token.hidden)return""
let prev=idx-1
while(prev>=0&&tokens[prev].hidden&&tokens[prev].nesting===0)prev--
if(token.block&&token.nesting!==-1&&prev>=0&&tokens[prev].hidden&&tokens[prev].nesting===-1)result+="\n"
result+=(token.nesting===-1?"</":"<")+token.tag
result+=this.renderAttrs(token)
if(token.nesting===0&&options.xhtmlOut)result+=" /"
let needLf=false
if(token.block){needLf=true
if(token.nesting===1){let next=idx+1
while(next<tokens.length&&tokens[next].hidden&&tokens[next].nesting===0)next++
if(next<tokens.length){const nextToken=tokens[next]
if(nextToken.type==="inline"||nextToken.hidden)needLf=false
else if(nextToken.nesting===-1&&nextToken.tag===token.tag)needLf=false}}}result+=needLf?">\n":">"
return result}renderInline(tokens,options,env){let result=""
const rules=this.rules
for(let i=0,len=tokens.length;i<len;i++){const type=tokens[i].type
if(typeof rules[type]!=="undefined")result+=rules[type](tokens,i,options,env,this)
else result+=this.renderToken(tokens,i,options)}return result}renderInlineAsText(tokens,options,env){let result=""
for(let i=0,len=tokens.length;i<len;i++)switch(tokens[i].type){case"text":case"code_inline":result+=tokens[i].content
break
case"image":result+=this.renderInlineAsText(tokens[i].children,options,env)
break
case"html_inline":case"html_block":result+=tokens[i].content
break
case"softbreak":case"hardbreak":result+="\n"}return result}render(tokens,options,env){let result=""
const rules=this.rules
for(let i=0,len=tokens.length;i<len;i++){const type=tokens[i].type
if(type==="inline")result+=this.renderInline(tokens[i].children,options,env)
else if(typeof rules[type]!=="undefined")result+=rules[type](tokens,i,options,env,this)
else result+=this.renderToken(tokens,i,options)}return result}}
var StateCore=class{constructor(src,md,env){_defineProperty(this,"tokens",[])
_defineProperty(this,"inlineMode",false)
_defineProperty(this,"Token",Token)
this.src=src
this.env=env
this.md=md}}
var UNNORMALIZED_NEWLINE_RE=/\r\n?/g
var NULL_RE=/\0/g
function normalize(state){let str
str=state.src.replace(UNNORMALIZED_NEWLINE_RE,"\n")
str=str.replace(NULL_RE,"\ufffd")
state.src=str}function block(state){let token
if(state.inlineMode){token=new state.Token("inline","",0)
token.content=state.src
token.map=[0,1]
token.children=[]
state.tokens.push(token)}else state.md.block.parse(state.src,state.md,state.env,state.tokens)}function strip_references(state){const tokens=state.tokens
let last=0
for(let curr=0;curr<tokens.length;curr++){if(tokens[curr].type==="reference_definition")continue
if(curr!==last)tokens[last]=tokens[curr]
last++}if(tokens.length!==last)tokens.length=last}function inline(state){const tokens=state.tokens
for(let i=0,l=tokens.length;i<l;i++){const tok=tokens[i]
if(tok.type==="inline")state.md.inline.parse(tok.content,state.md,state.env,tok.children)}}function isLinkOpen$1(str){return/^<a[>\s]/i.test(str)}function isLinkClose$1(str){return/^<\/a\s*>/i.test(str)}function linkify$1(state){const blockTokens=state.tokens
if(!state.md.options.linkify)return
for(let j=0,l=blockTokens.length;j<l;j++){if(blockTokens[j].type!=="inline"||!state.md.linkify.test(blockTokens[j].content))continue
const tokens=blockTokens[j].children
const replacements=[]
let htmlLinkLevel=0
for(let i=tokens.length-1;i>=0;i--){const currentToken=tokens[i]
if(currentToken.type==="link_close"){i--
while(tokens[i].level!==currentToken.level&&tokens[i].type!=="link_open")i--
continue}if(currentToken.type==="html_inline"){if(isLinkOpen$1(currentToken.content)&&htmlLinkLevel>0)htmlLinkLevel--
if(isLinkClose$1(currentToken.content))htmlLinkLevel++}if(htmlLinkLevel>0)continue
if(currentToken.type==="text"&&state.md.linkify.test(currentToken.content)){const text=currentToken.content
let links=state.md.linkify.match(text)
const nodes=[]
let level=currentToken.level
let lastPos=0
if(links.length>0&&links[0].index===0&&i>0&&tokens[i-1].type==="text_special")links=links.slice(1)
for(let ln=0;ln<links.length;ln++){const url=links[ln].url
const fullUrl=state.md.normalizeLink(url)
if(!state.md.validateLink(fullUrl))continue
let urlText=links[ln].text
if(!links[ln].schema)urlText=state.md.normalizeLinkText(`http://${urlText}`).replace(/^http:\/\//,"")
else if(links[ln].schema==="mailto:"&&!/^mailto:/i.test(urlText))urlText=state.md.normalizeLinkText(`mailto:${urlText}`).replace(/^mailto:/,"")
else urlText=state.md.normalizeLinkText(urlText)
const pos=links[ln].index
if(pos>lastPos){const token=new state.Token("text","",0)
token.content=text.slice(lastPos,pos)
token.level=level
nodes.push(token)}const token_o=new state.Token("link_open","a",1)
token_o.attrs=[["href",fullUrl]]
token_o.level=level++
token_o.markup="linkify"
token_o.info="auto"
nodes.push(token_o)
const token_t=new state.Token("text","",0)
token_t.content=urlText
token_t.level=level
nodes.push(token_t)
const token_c=new state.Token("link_close","a",-1)
token_c.level=--level
token_c.markup="linkify"
token_c.info="auto"
nodes.push(token_c)
lastPos=links[ln].lastIndex}if(lastPos<text.length){const token=new state.Token("text","",0)
token.content=text.slice(lastPos)
token.level=level
nodes.push(token)}replacements.push({index:i,nodes:nodes})}}if(replacements.length>0){let newTokensLength=tokens.length
for(const replacement of replacements)newTokensLength+=replacement.nodes.length-1
const newTokens=new Array(newTokensLength)
let replacementIndex=0
let newTokenIndex=0
replacements.reverse()
for(let i=0;i<tokens.length;i++){const replacement=replacements[replacementIndex]
if((replacement===null||replacement===void 0?void 0:replacement.index)===i){for(const node of replacement.nodes)newTokens[newTokenIndex++]=node
replacementIndex++}else newTokens[newTokenIndex++]=tokens[i]}blockTokens[j].children=newTokens}}}var RARE_RE=/\+-|\.\.|\?\?\?\?|!!!!|,,|--/
var SCOPED_ABBR_TEST_RE=/\((c|tm|r)\)/i
var SCOPED_ABBR_RE=/\((c|tm|r)\)/gi
var SCOPED_ABBR={c:"\xa9",r:"\xae",tm:"\u2122"}
function replaceFn(match,name){return SCOPED_ABBR[name.toLowerCase()]}function replace_scoped(inlineTokens){let inside_autolink=0
for(let i=inlineTokens.length-1;i>=0;i--){const token=inlineTokens[i]
if(token.type==="text"&&!inside_autolink)token.content=token.content.replace(SCOPED_ABBR_RE,replaceFn)
if(token.type==="link_open"&&token.info==="auto")inside_autolink--
if(token.type==="link_close"&&token.info==="auto")inside_autolink++}}function replace_rare(inlineTokens){let inside_autolink=0
for(let i=inlineTokens.length-1;i>=0;i--){const token=inlineTokens[i]
if(token.type==="text"&&!inside_autolink)if(RARE_RE.test(token.content))token.content=token.content.replace(/\+-/g,"\xb1").replace(/\.{2,}/g,"\u2026").replace(/([?!])\u2026/g,"$1..").replace(/([?!]){4,}/g,"$1$1$1").replace(/,{2,}/g,",").replace(/(^|[^-])---(?=[^-]|$)/gm,"$1\u2014").replace(/(^|\s)--(?=\s|$)/gm,"$1\u2013").replace(/(^|[^-\s])--(?=[^-\s]|$)/gm,"$1\u2013")
if(token.type==="link_open"&&token.info==="auto")inside_autolink--
if(token.type==="link_close"&&token.info==="auto")inside_autolink++}}function replace(state){let blkIdx
if(!state.md.options.typographer)return
for(blkIdx=state.tokens.length-1;blkIdx>=0;blkIdx--){if(state.tokens[blkIdx].type!=="inline")continue
if(SCOPED_ABBR_TEST_RE.test(state.tokens[blkIdx].content))replace_scoped(state.tokens[blkIdx].children)
if(RARE_RE.test(state.tokens[blkIdx].content))replace_rare(state.tokens[blkIdx].children)}}var QUOTE_TEST_RE=/['"]/
var QUOTE_RE=/['"]/g
var APOSTROPHE="\u2019"
var MAX_OPENERS=1e3
function truncateStack(stack,heads,length){while(stack.length>length){const item=stack.pop()
if(item.isSingleQuote)heads.single=item.prevSameQuoteIdx
else heads.double=item.prevSameQuoteIdx}}function addReplacement(replacements,tokenIdx,pos,ch){if(!replacements[tokenIdx])replacements[tokenIdx]=[]
replacements[tokenIdx].push({pos:pos,ch:ch})}function applyReplacements(str,replacements){let result=""
let lastPos=0
replacements.sort((a,b)=>a.pos-b.pos)
for(let i=0;i<replacements.length;i++){const replacement=replacements[i]
result+=str.slice(lastPos,replacement.pos)+replacement.ch
lastPos=replacement.pos+1}return result+str.slice(lastPos)}function process_inlines(tokens,state){let j
const stack=[]
const heads={single:-1,double:-1}
const replacements={}
for(let i=0;i<tokens.length;i++){const token=tokens[i]
const thisLevel=tokens[i].level
for(j=stack.length-1;j>=0;j--)if(stack[j].level<=thisLevel)break
truncateStack(stack,heads,j+1)
if(token.type!=="text")continue
const text=token.content
let pos=0
const max=text.length
OUTER:while(pos<max){QUOTE_RE.lastIndex=pos
const t=QUOTE_RE.exec(text)
if(!t)break
let canOpen=true
let canClose=true
pos=t.index+1
const isSingle=t[0]==="'"
let lastChar=32
if(t.index-1>=0)lastChar=text.charCodeAt(t.index-1)
else for(j=i-1;j>=0;j--){if(tokens[j].type==="softbreak"||tokens[j].type==="hardbreak")break
if(!tokens[j].content)continue
lastChar=tokens[j].content.charCodeAt(tokens[j].content.length-1)
break}let nextChar=32
if(pos<max)nextChar=text.charCodeAt(pos)
else for(j=i+1;j<tokens.length;j++){if(tokens[j].type==="softbreak"||tokens[j].type==="hardbreak")break
if(!tokens[j].content)continue
nextChar=tokens[j].content.charCodeAt(0)
break}const isLastPunctChar=isMdAsciiPunct(lastChar)||isPunctCharCode(lastChar)
const isNextPunctChar=isMdAsciiPunct(nextChar)||isPunctCharCode(nextChar)
const isLastWhiteSpace=isWhiteSpace(lastChar)
const isNextWhiteSpace=isWhiteSpace(nextChar)
if(isNextWhiteSpace)canOpen=false
else if(isNextPunctChar)if(!(isLastWhiteSpace||isLastPunctChar))canOpen=false
if(isLastWhiteSpace)canClose=false
else if(isLastPunctChar)if(!(isNextWhiteSpace||isNextPunctChar))canClose=false
if(nextChar===34&&t[0]==='"')if(lastChar>=48&&lastChar<=57)canClose=canOpen=false
if(canOpen&&canClose){canOpen=isLastPunctChar
canClose=isNextPunctChar}if(!canOpen&&!canClose){if(isSingle)addReplacement(replacements,i,t.index,APOSTROPHE)
continue}if(canClose){j=isSingle?heads.single:heads.double
if(j>=0&&stack[j].level===thisLevel){const item=stack[j]
let openQuote
let closeQuote
if(isSingle){openQuote=state.md.options.quotes[2]
closeQuote=state.md.options.quotes[3]}else{openQuote=state.md.options.quotes[0]
closeQuote=state.md.options.quotes[1]}addReplacement(replacements,i,t.index,closeQuote)
addReplacement(replacements,item.tokenIdx,item.contentPos,openQuote)
truncateStack(stack,heads,j)
continue OUTER}}if(canOpen){if(stack.length>=MAX_OPENERS)return
stack.push({tokenIdx:i,contentPos:t.index,isSingleQuote:isSingle,level:thisLevel,prevSameQuoteIdx:isSingle?heads.single:heads.double})
if(isSingle)heads.single=stack.length-1
else heads.double=stack.length-1}else if(canClose&&isSingle)addReplacement(replacements,i,t.index,APOSTROPHE)}}Object.keys(replacements).forEach(function(tokenIdx){const idx=Number(tokenIdx)
tokens[idx].content=applyReplacements(tokens[idx].content,replacements[tokenIdx])})}function smartquotes(state){if(!state.md.options.typographer)return
for(let blkIdx=state.tokens.length-1;blkIdx>=0;blkIdx--){if(state.tokens[blkIdx].type!=="inline"||!QUOTE_TEST_RE.test(state.tokens[blkIdx].content))continue
process_inlines(state.tokens[blkIdx].children,state)}}function join_alt(tokens){let curr,last
const max=tokens.length
for(curr=0;curr<max;curr++)if(tokens[curr].type==="text_special")tokens[curr].type="text"
for(curr=last=0;curr<max;curr++)if(tokens[curr].type==="text"&&curr+1<max&&tokens[curr+1].type==="text")tokens[curr+1].content=tokens[curr].content+tokens[curr+1].content
else{if(curr!==last)tokens[last]=tokens[curr]
last++}if(curr!==last)tokens.length=last}function text_join(state){let curr,last
const blockTokens=state.tokens
const l=blockTokens.length
for(let j=0;j<l;j++){if(blockTokens[j].type!=="inline")continue
const tokens=blockTokens[j].children
const max=tokens.length
for(curr=0;curr<max;curr++){if(tokens[curr].type==="text_special")tokens[curr].type="text"
if(tokens[curr].children)join_alt(tokens[curr].children)}for(curr=last=0;curr<max;curr++)if(tokens[curr].type==="text"&&curr+1<max&&tokens[curr+1].type==="text")tokens[curr+1].content=tokens[curr].content+tokens[curr+1].content
else{if(curr!==last)tokens[last]=tokens[curr]
last++}if(curr!==last)tokens.length=last}}var _rules$2=[["normalize",normalize],["block",block],["strip_references",strip_references],["inline",inline],["linkify",linkify$1],["replacements",replace],["smartquotes",smartquotes],["text_join",text_join]]
var ParserCore=class{constructor(){_defineProperty(this,"ruler",new Ruler)
_defineProperty(this,"State",StateCore)
for(let i=0;i<_rules$2.length;i++)this.ruler.push(_rules$2[i][0],_rules$2[i][1])}process(state){const rules=this.ruler.getRules("")
for(let i=0,l=rules.length;i<l;i++)rules[i](state)}}
var StateBlock=class{constructor(src,md,env,tokens){_defineProperty(this,"bMarks",[])
_defineProperty(this,"eMarks",[])
_defineProperty(this,"tShift",[])
_defineProperty(this,"sCount",[])
_defineProperty(this,"bsCount",[])
_defineProperty(this,"blkIndent",0)
_defineProperty(this,"line",0)
_defineProperty(this,"lineMax",0)
_defineProperty(this,"tight",false)
_defineProperty(this,"listIndent",-1)
_defineProperty(this,"parentType","root")
_defineProperty(this,"level",0)
_defineProperty(this,"Token",Token)
this.src=src
this.md=md
this.env=env
this.tokens=tokens
const s=this.src
for(let start=0,pos=0,indent=0,offset=0,len=s.length,indent_found=false;pos<len;pos++){const ch=s.charCodeAt(pos)
if(!indent_found)if(isSpace(ch)){indent++
if(ch===9)offset+=4-offset%4
else offset++
continue}else indent_found=true
if(ch===10||pos===len-1){if(ch!==10)pos++
this.bMarks.push(start)
this.eMarks.push(pos)
this.tShift.push(indent)
this.sCount.push(offset)
this.bsCount.push(0)
indent_found=false
indent=0
offset=0
start=pos+1}}this.bMarks.push(s.length)
this.eMarks.push(s.length)
this.tShift.push(0)
this.sCount.push(0)
this.bsCount.push(0)
this.lineMax=this.bMarks.length-1}push(type,tag,nesting){const token=new Token(type,tag,nesting)
token.block=true
if(nesting<0)this.level--
token.level=this.level
if(nesting>0)this.level++
this.tokens.push(token)
return token}isEmpty(line){return this.bMarks[line]+this.tShift[line]>=this.eMarks[line]}skipEmptyLines(from){for(let max=this.lineMax;from<max;from++)if(this.bMarks[from]+this.tShift[from]<this.eMarks[from])break
return from}skipSpaces(pos){for(let max=this.src.length;pos<max;pos++)if(!isSpace(this.src.charCodeAt(pos)))break
return pos}skipSpacesBack(pos,min){if(pos<=min)return pos
while(pos>min)if(!isSpace(this.src.charCodeAt(--pos)))return pos+1
return pos}skipChars(pos,code){for(let max=this.src.length;pos<max;pos++)if(this.src.charCodeAt(pos)!==code)break
return pos}skipCharsBack(pos,code,min){if(pos<=min)return pos
while(pos>min)if(code!==this.src.charCodeAt(--pos))return pos+1
return pos}getLines(begin,end,indent,keepLastLF){if(begin>=end)return""
const queue=new Array(end-begin)
for(let i=0,line=begin;line<end;line++,i++){let lineIndent=0
const lineStart=this.bMarks[line]
let first=lineStart
let last
if(line+1<end||keepLastLF)last=this.eMarks[line]+1
else last=this.eMarks[line]
while(first<last&&lineIndent<indent){const ch=this.src.charCodeAt(first)
if(isSpace(ch))if(ch===9)lineIndent+=4-(lineIndent+this.bsCount[line])%4
else lineIndent++
else if(first-lineStart<this.tShift[line])lineIndent++
else break
first++}if(lineIndent>indent)queue[i]=new Array(lineIndent-indent+1).join(" ")+this.src.slice(first,last)
else queue[i]=this.src.slice(first,last)}return queue.join("")}}
var MAX_AUTOCOMPLETED_CELLS=65536
function getLine(state,line){const pos=state.bMarks[line]+state.tShift[line]
const max=state.eMarks[line]
return state.src.slice(pos,max)}function escapedSplit(str){const result=[]
const max=str.length
let pos=0
let ch=str.charCodeAt(pos)
let isEscaped=false
let lastPos=0
let current=""
while(pos<max){if(ch===124)if(!isEscaped){result.push(current+str.substring(lastPos,pos))
current=""
lastPos=pos+1}else{current+=str.substring(lastPos,pos-1)
lastPos=pos}isEscaped=ch===92
pos++
ch=str.charCodeAt(pos)}result.push(current+str.substring(lastPos))
return result}function table(state,startLine,endLine,silent){if(startLine+2>endLine)return false
let nextLine=startLine+1
if(state.sCount[nextLine]<state.blkIndent)return false
if(state.sCount[nextLine]-state.blkIndent>=4)return false
let pos=state.bMarks[nextLine]+state.tShift[nextLine]
if(pos>=state.eMarks[nextLine])return false
const firstCh=state.src.charCodeAt(pos++)
if(firstCh!==124&&firstCh!==45&&firstCh!==58)return false
if(pos>=state.eMarks[nextLine])return false
const secondCh=state.src.charCodeAt(pos++)
if(secondCh!==124&&secondCh!==45&&secondCh!==58&&!isSpace(secondCh))return false
if(firstCh===45&&isSpace(secondCh))return false
while(pos<state.eMarks[nextLine]){const ch=state.src.charCodeAt(pos)
if(ch!==124&&ch!==45&&ch!==58&&!isSpace(ch))return false
pos++}let lineText=getLine(state,startLine+1)
let columns=lineText.split("|")
const aligns=[]
for(let i=0;i<columns.length;i++){const t=columns[i].trim()
if(!t)if(i===0||i===columns.length-1)continue
else return false
if(!/^:?-+:?$/.test(t))return false
if(t.charCodeAt(t.length-1)===58)aligns.push(t.charCodeAt(0)===58?"center":"right")
else if(t.charCodeAt(0)===58)aligns.push("left")
else aligns.push("")}lineText=getLine(state,startLine).trim()
if(lineText.indexOf("|")===-1)return false
if(state.sCount[startLine]-state.blkIndent>=4)return false
columns=escapedSplit(lineText)
if(columns.length&&columns[0]==="")columns.shift()
if(columns.length&&columns[columns.length-1]==="")columns.pop()
const columnCount=columns.length
if(columnCount===0||columnCount!==aligns.length)return false
if(silent)return true
const oldParentType=state.parentType
state.parentType="table"
const terminatorRules=state.md.block.ruler.getRules("blockquote")
const token_to=state.push("table_open","table",1)
const tableLines=[startLine,0]
token_to.map=tableLines
const token_tho=state.push("thead_open","thead",1)
token_tho.map=[startLine,startLine+1]
const token_htro=state.push("tr_open","tr",1)
token_htro.map=[startLine,startLine+1]
for(let i=0;i<columns.length;i++){const token_ho=state.push("th_open","th",1)
if(aligns[i])token_ho.attrs=[["style",`text-align:${aligns[i]}`]]
const token_il=state.push("inline","",0)
token_il.content=columns[i].trim()
token_il.children=[]
state.push("th_close","th",-1)}state.push("tr_close","tr",-1)
state.push("thead_close","thead",-1)
let tbodyLines
let autocompletedCells=0
for(nextLine=startLine+2;nextLine<endLine;nextLine++){if(state.sCount[nextLine]<state.blkIndent)break
let terminate=false
for(let i=0,l=terminatorRules.length;i<l;i++)if(terminatorRules[i](state,nextLine,endLine,true)){terminate=true
break}if(terminate)break
lineText=getLine(state,nextLine).trim()
if(!lineText)break
if(state.sCount[nextLine]-state.blkIndent>=4)break
columns=escapedSplit(lineText)
if(columns.length&&columns[0]==="")columns.shift()
if(columns.length&&columns[columns.length-1]==="")columns.pop()
autocompletedCells+=columnCount-columns.length
if(autocompletedCells>MAX_AUTOCOMPLETED_CELLS)break
if(nextLine===startLine+2){const token_tbo=state.push("tbody_open","tbody",1)
token_tbo.map=tbodyLines=[startLine+2,0]}const token_tro=state.push("tr_open","tr",1)
token_tro.map=[nextLine,nextLine+1]
for(let i=0;i<columnCount;i++){const token_tdo=state.push("td_open","td",1)
if(aligns[i])token_tdo.attrs=[["style",`text-align:${aligns[i]}`]]
const token_il=state.push("inline","",0)
token_il.content=columns[i]?columns[i].trim():""
token_il.children=[]
state.push("td_close","td",-1)}state.push("tr_close","tr",-1)}if(tbodyLines){state.push("tbody_close","tbody",-1)
tbodyLines[1]=nextLine}state.push("table_close","table",-1)
tableLines[1]=nextLine
state.parentType=oldParentType
state.line=nextLine
return true}function code(state,startLine,endLine){if(state.sCount[startLine]-state.blkIndent<4)return false
let nextLine=startLine+1
let last=nextLine
while(nextLine<endLine){if(state.isEmpty(nextLine)){nextLine++
continue}if(state.sCount[nextLine]-state.blkIndent>=4){nextLine++
last=nextLine
continue}break}state.line=last
const token=state.push("code_block","code",0)
token.content=state.getLines(startLine,last,4+state.blkIndent,false)+"\n"
token.map=[startLine,state.line]
return true}function fence(state,startLine,endLine,silent){let pos=state.bMarks[startLine]+state.tShift[startLine]
let max=state.eMarks[startLine]
if(state.sCount[startLine]-state.blkIndent>=4)return false
if(pos+3>max)return false
const marker=state.src.charCodeAt(pos)
if(marker!==126&&marker!==96)return false
let mem=pos
pos=state.skipChars(pos,marker)
let len=pos-mem
if(len<3)return false
const markup=state.src.slice(mem,pos)
const params=state.src.slice(pos,max)
if(marker===96)if(params.indexOf(String.fromCharCode(marker))>=0)return false
if(silent)return true
let nextLine=startLine
let haveEndMarker=false
for(;;){nextLine++
if(nextLine>=endLine)break
pos=mem=state.bMarks[nextLine]+state.tShift[nextLine]
max=state.eMarks[nextLine]
if(pos<max&&state.sCount[nextLine]<state.blkIndent)break
if(state.src.charCodeAt(pos)!==marker)continue
if(state.sCount[nextLine]-state.blkIndent>=4)continue
pos=state.skipChars(pos,marker)
if(pos-mem<len)continue
pos=state.skipSpaces(pos)
if(pos<max)continue
haveEndMarker=true
break}len=state.sCount[startLine]
state.line=nextLine+(haveEndMarker?1:0)
const token=state.push("fence","code",0)
token.info=params
token.content=state.getLines(startLine+1,nextLine,len,true)
token.markup=markup
token.map=[startLine,state.line]
return true}function blockquote(state,startLine,endLine,silent){let pos=state.bMarks[startLine]+state.tShift[startLine]
let max=state.eMarks[startLine]
const oldLineMax=state.lineMax
if(state.sCount[startLine]-state.blkIndent>=4)return false
if(state.src.charCodeAt(pos)!==62)return false
if(silent)return true
const oldBMarks=[]
const oldBSCount=[]
const oldSCount=[]
const oldTShift=[]
const terminatorRules=state.md.block.ruler.getRules("blockquote")
const oldParentType=state.parentType
state.parentType="blockquote"
let lastLineEmpty=false
let nextLine
for(nextLine=startLine;nextLine<endLine;nextLine++){const isOutdented=state.sCount[nextLine]<state.blkIndent
pos=state.bMarks[nextLine]+state.tShift[nextLine]
max=state.eMarks[nextLine]
if(pos>=max)break
if(state.src.charCodeAt(pos++)===62&&!isOutdented){let initial=state.sCount[nextLine]+1
let spaceAfterMarker
let adjustTab
if(state.src.charCodeAt(pos)===32){pos++
initial++
adjustTab=false
spaceAfterMarker=true}else if(state.src.charCodeAt(pos)===9){spaceAfterMarker=true
if((state.bsCount[nextLine]+initial)%4===3){pos++
initial++
adjustTab=false}else adjustTab=true}else spaceAfterMarker=false
let offset=initial
oldBMarks.push(state.bMarks[nextLine])
state.bMarks[nextLine]=pos
while(pos<max){const ch=state.src.charCodeAt(pos)
if(isSpace(ch))if(ch===9)offset+=4-(offset+state.bsCount[nextLine]+(adjustTab?1:0))%4
else offset++
else break
pos++}lastLineEmpty=pos>=max
oldBSCount.push(state.bsCount[nextLine])
state.bsCount[nextLine]=state.sCount[nextLine]+1+(spaceAfterMarker?1:0)
oldSCount.push(state.sCount[nextLine])
state.sCount[nextLine]=offset-initial
oldTShift.push(state.tShift[nextLine])
state.tShift[nextLine]=pos-state.bMarks[nextLine]
continue}if(lastLineEmpty)break
let terminate=false
for(let i=0,l=terminatorRules.length;i<l;i++)if(terminatorRules[i](state,nextLine,endLine,true)){terminate=true
break}if(terminate){state.lineMax=nextLine
if(state.blkIndent!==0){oldBMarks.push(state.bMarks[nextLine])
oldBSCount.push(state.bsCount[nextLine])
oldTShift.push(state.tShift[nextLine])
oldSCount.push(state.sCount[nextLine])
state.sCount[nextLine]-=state.blkIndent}break}oldBMarks.push(state.bMarks[nextLine])
oldBSCount.push(state.bsCount[nextLine])
oldTShift.push(state.tShift[nextLine])
oldSCount.push(state.sCount[nextLine])
state.sCount[nextLine]=-1}const oldIndent=state.blkIndent
state.blkIndent=0
const token_o=state.push("blockquote_open","blockquote",1)
token_o.markup=">"
const lines=[startLine,0]
token_o.map=lines
state.md.block.tokenize(state,startLine,nextLine)
const token_c=state.push("blockquote_close","blockquote",-1)
token_c.markup=">"
state.lineMax=oldLineMax
state.parentType=oldParentType
lines[1]=state.line
for(let i=0;i<oldTShift.length;i++){state.bMarks[i+startLine]=oldBMarks[i]
state.tShift[i+startLine]=oldTShift[i]
state.sCount[i+startLine]=oldSCount[i]
state.bsCount[i+startLine]=oldBSCount[i]}state.blkIndent=oldIndent
return true}function hr(state,startLine,endLine,silent){const max=state.eMarks[startLine]
if(state.sCount[startLine]-state.blkIndent>=4)return false
let pos=state.bMarks[startLine]+state.tShift[startLine]
const marker=state.src.charCodeAt(pos++)
if(marker!==42&&marker!==45&&marker!==95)return false
let cnt=1
while(pos<max){const ch=state.src.charCodeAt(pos++)
if(ch!==marker&&!isSpace(ch))return false
if(ch===marker)cnt++}if(cnt<3)return false
if(silent)return true
state.line=startLine+1
const token=state.push("hr","hr",0)
token.map=[startLine,state.line]
token.markup=Array(cnt+1).join(String.fromCharCode(marker))
return true}function skipBulletListMarker(state,startLine){const max=state.eMarks[startLine]
let pos=state.bMarks[startLine]+state.tShift[startLine]
const marker=state.src.charCodeAt(pos++)
if(marker!==42&&marker!==45&&marker!==43)return-1
if(pos<max)if(!isSpace(state.src.charCodeAt(pos)))return-1
return pos}function skipOrderedListMarker(state,startLine){const start=state.bMarks[startLine]+state.tShift[startLine]
const max=state.eMarks[startLine]
let pos=start
if(pos+1>=max)return-1
let ch=state.src.charCodeAt(pos++)
if(ch<48||ch>57)return-1
for(;;){if(pos>=max)return-1
ch=state.src.charCodeAt(pos++)
if(ch>=48&&ch<=57){if(pos-start>=10)return-1
continue}if(ch===41||ch===46)break
return-1}if(pos<max){ch=state.src.charCodeAt(pos)
if(!isSpace(ch))return-1}return pos}function markTightParagraphs(state,idx){const level=state.level+2
for(let i=idx+2,l=state.tokens.length-2;i<l;i++)if(state.tokens[i].level===level&&state.tokens[i].type==="paragraph_open"){state.tokens[i+2].hidden=true
state.tokens[i].hidden=true
i+=2}}function list(state,startLine,endLine,silent){let max,pos,start,token
let nextLine=startLine
let tight=true
if(state.sCount[nextLine]-state.blkIndent>=4)return false
if(state.listIndent>=0&&state.sCount[nextLine]-state.listIndent>=4&&state.sCount[nextLine]<state.blkIndent)return false
let isTerminatingParagraph=false
if(silent&&state.parentType==="paragraph")if(state.sCount[nextLine]>=state.blkIndent)isTerminatingParagraph=true
let isOrdered
let markerValue
let posAfterMarker
if((posAfterMarker=skipOrderedListMarker(state,nextLine))>=0){isOrdered=true
start=state.bMarks[nextLine]+state.tShift[nextLine]
markerValue=Number(state.src.slice(start,posAfterMarker-1))
if(isTerminatingParagraph&&markerValue!==1)return false}else if((posAfterMarker=skipBulletListMarker(state,nextLine))>=0)isOrdered=false
else return false
if(isTerminatingParagraph)if(state.skipSpaces(posAfterMarker)>=state.eMarks[nextLine])return false
if(silent)return true
const markerCharCode=state.src.charCodeAt(posAfterMarker-1)
const listTokIdx=state.tokens.length
if(isOrdered){token=state.push("ordered_list_open","ol",1)
if(markerValue!==1)token.attrs=[["start",markerValue]]}else token=state.push("bullet_list_open","ul",1)
const listLines=[nextLine,0]
token.map=listLines
token.markup=String.fromCharCode(markerCharCode)
let prevEmptyEnd=false
const terminatorRules=state.md.block.ruler.getRules("list")
const oldParentType=state.parentType
state.parentType="list"
while(nextLine<endLine){pos=posAfterMarker
max=state.eMarks[nextLine]
const initial=state.sCount[nextLine]+posAfterMarker-(state.bMarks[nextLine]+state.tShift[nextLine])
let offset=initial
while(pos<max){const ch=state.src.charCodeAt(pos)
if(ch===9)offset+=4-(offset+state.bsCount[nextLine])%4
else if(ch===32)offset++
else break
pos++}const contentStart=pos
let indentAfterMarker
if(contentStart>=max)indentAfterMarker=1
else indentAfterMarker=offset-initial
if(indentAfterMarker>4)indentAfterMarker=1
const indent=initial+indentAfterMarker
token=state.push("list_item_open","li",1)
token.markup=String.fromCharCode(markerCharCode)
const itemLines=[nextLine,0]
token.map=itemLines
if(isOrdered)token.info=state.src.slice(start,posAfterMarker-1)
const oldTight=state.tight
const oldTShift=state.tShift[nextLine]
const oldSCount=state.sCount[nextLine]
const oldListIndent=state.listIndent
state.listIndent=state.blkIndent
state.blkIndent=indent
state.tight=true
state.tShift[nextLine]=contentStart-state.bMarks[nextLine]
state.sCount[nextLine]=offset
if(contentStart>=max&&state.isEmpty(nextLine+1))state.line=Math.min(state.line+2,endLine)
else state.md.block.tokenize(state,nextLine,endLine)
if(!state.tight||prevEmptyEnd)tight=false
prevEmptyEnd=state.line-nextLine>1&&state.isEmpty(state.line-1)
state.blkIndent=state.listIndent
state.listIndent=oldListIndent
state.tShift[nextLine]=oldTShift
state.sCount[nextLine]=oldSCount
state.tight=oldTight
token=state.push("list_item_close","li",-1)
token.markup=String.fromCharCode(markerCharCode)
nextLine=state.line
itemLines[1]=nextLine
if(nextLine>=endLine)break
if(state.sCount[nextLine]<state.blkIndent)break
if(state.sCount[nextLine]-state.blkIndent>=4)break
let terminate=false
for(let i=0,l=terminatorRules.length;i<l;i++)if(terminatorRules[i](state,nextLine,endLine,true)){terminate=true
break}if(terminate)break
if(isOrdered){posAfterMarker=skipOrderedListMarker(state,nextLine)
if(posAfterMarker<0)break
start=state.bMarks[nextLine]+state.tShift[nextLine]}else{posAfterMarker=skipBulletListMarker(state,nextLine)
if(posAfterMarker<0)break}if(markerCharCode!==state.src.charCodeAt(posAfterMarker-1))break}if(isOrdered)token=state.push("ordered_list_close","ol",-1)
else token=state.push("bullet_list_close","ul",-1)
token.markup=String.fromCharCode(markerCharCode)
listLines[1]=nextLine
state.line=nextLine
state.parentType=oldParentType
if(tight)markTightParagraphs(state,listTokIdx)
return true}var MAX_LABEL_LENGTH=999
function countCodePoints(str){let length=str.length
for(let i=0;i<str.length-1;i++){const high=str.charCodeAt(i)
if(high<55296||high>56319)continue
const low=str.charCodeAt(i+1)
if(low>=56320&&low<=57343){length--
i++}}return length}function lineEnd(state,line){return Math.min(state.eMarks[line]+1,state.src.length)}function getNextLinePos(state,nextLine){const endLine=state.lineMax
if(nextLine>=endLine||state.isEmpty(nextLine))return-1
let isContinuation=false
if(state.sCount[nextLine]-state.blkIndent>3)isContinuation=true
if(state.sCount[nextLine]<0)isContinuation=true
if(!isContinuation){const terminatorRules=state.md.block.ruler.getRules("reference")
const oldParentType=state.parentType
state.parentType="reference"
let terminate=false
for(let i=0,l=terminatorRules.length;i<l;i++)if(terminatorRules[i](state,nextLine,endLine,true)){terminate=true
break}state.parentType=oldParentType
if(terminate)return-1}return state.bMarks[nextLine]+state.tShift[nextLine]}function reference(state,startLine,_endLine,silent){const src=state.src
let pos=state.bMarks[startLine]+state.tShift[startLine]
let nextLine=startLine+1
if(state.sCount[startLine]-state.blkIndent>=4)return false
if(src.charCodeAt(pos)!==91)return false
let max=lineEnd(state,startLine)
let rawLabel=""
let labelEnd=-1
let segmentStart=++pos
while(pos<max){if(rawLabel.length+pos-segmentStart>MAX_LABEL_LENGTH*2)return false
let ch=src.charCodeAt(pos)
if(ch===91)return false
if(ch===93){labelEnd=pos
break}if(ch===92)ch=src.charCodeAt(++pos)
if(ch===10&&pos<max){const nextPos=getNextLinePos(state,nextLine)
if(nextPos<0)return false
rawLabel+=src.slice(segmentStart,max)
pos=segmentStart=nextPos
max=lineEnd(state,nextLine++)
continue}pos++}if(labelEnd<0||src.charCodeAt(labelEnd+1)!==58)return false
rawLabel+=src.slice(segmentStart,labelEnd)
if(rawLabel.length>MAX_LABEL_LENGTH&&countCodePoints(rawLabel)>MAX_LABEL_LENGTH)return false
pos=labelEnd+2
while(pos<max){const ch=src.charCodeAt(pos)
if(ch===10){const nextPos=getNextLinePos(state,nextLine)
if(nextPos<0)break
pos=nextPos
max=lineEnd(state,nextLine++)}else if(isSpace(ch))pos++
else break}const destRes=state.md.helpers.parseLinkDestination(src,pos,max)
if(!destRes.ok)return false
const href=state.md.normalizeLink(destRes.str)
if(!state.md.validateLink(href))return false
pos=destRes.pos
const destEndPos=pos
const destEndMax=max
const destEndLineNo=nextLine
while(pos<max){const ch=src.charCodeAt(pos)
if(ch===10){const nextPos=getNextLinePos(state,nextLine)
if(nextPos<0)break
pos=nextPos
max=lineEnd(state,nextLine++)}else if(isSpace(ch))pos++
else break}const titleStart=pos
let titleRes=state.md.helpers.parseLinkTitle(src,pos,max)
while(titleRes.can_continue){const nextPos=getNextLinePos(state,nextLine)
if(nextPos<0)break
pos=nextPos
max=lineEnd(state,nextLine++)
titleRes=state.md.helpers.parseLinkTitle(src,pos,max,titleRes)}let title
if(titleStart!==destEndPos&&titleRes.ok){title=titleRes.str
pos=titleRes.pos}else{title=""
pos=destEndPos
max=destEndMax
nextLine=destEndLineNo}while(pos<max){if(!isSpace(src.charCodeAt(pos)))break
pos++}if(pos<max&&src.charCodeAt(pos)!==10)if(title){title=""
pos=destEndPos
max=destEndMax
nextLine=destEndLineNo
while(pos<max){if(!isSpace(src.charCodeAt(pos)))break
pos++}}if(pos<max&&src.charCodeAt(pos)!==10)return false
const label=normalizeReference(rawLabel)
if(!label)return false
if(silent)return true
if(typeof state.env.references==="undefined")state.env.references={}
if(typeof state.env.references[label]==="undefined")state.env.references[label]={title:title,href:href}
const token=state.push("reference_definition","",0)
token.map=[startLine,nextLine]
token.hidden=true
const meta=Object.create(null)
meta.label=label
token.meta=meta
state.line=nextLine
return true}var html_blocks_default=["address","article","aside","base","basefont","blockquote","body","caption","center","col","colgroup","dd","details","dialog","dir","div","dl","dt","fieldset","figcaption","figure","footer","form","frame","frameset","h1","h2","h3","h4","h5","h6","head","header","hr","html","iframe","legend","li","link","main","menu","menuitem","nav","noframes","ol","optgroup","option","p","param","search","section","summary","table","tbody","td","tfoot","th","thead","title","tr","track","ul"]
var open_tag=`<[A-Za-z][A-Za-z0-9\\-]*(?:\\s+[a-zA-Z_:][a-zA-Z0-9:._-]*(?:\\s*=\\s*(?:[^"'=<>\`\\x00-\\x20]+|'[^']*'|"[^"]*"))?)*\\s*\\/?>`
var close_tag="<\\/[A-Za-z][A-Za-z0-9\\-]*\\s*>"
new RegExp(`^(?:${open_tag}|${close_tag}|\x3c!---?>|\x3c!--(?:[^-]|-[^-]|--[^>])*--\x3e|<[?][\\s\\S]*?[?]>|<![A-Za-z][^>]*>|<!\\[CDATA\\[[\\s\\S]*?\\]\\]>)`)
var HTML_OPEN_CLOSE_TAG_RE=new RegExp(`^(?:${open_tag}|${close_tag})`)
var HTML_SEQUENCES=[[/^<(script|pre|style|textarea)(?=(\s|>|$))/i,/<\/(script|pre|style|textarea)>/i,true],[/^<!--/,/-->/,true],[/^<\?/,/\?>/,true],[/^<![A-Za-z]/,/>/,true],[/^<!\[CDATA\[/,/\]\]>/,true],[new RegExp(`^</?(${html_blocks_default.join("|")})(?=(\\s|/?>|$))`,"i"),/^$/,true],[new RegExp(`${HTML_OPEN_CLOSE_TAG_RE.source}\\s*$`),/^$/,false]]
function html_block(state,startLine,endLine,silent){let pos=state.bMarks[startLine]+state.tShift[startLine]
let max=state.eMarks[startLine]
if(state.sCount[startLine]-state.blkIndent>=4)return false
if(!state.md.options.html)return false
if(state.src.charCodeAt(pos)!==60)return false
let lineText=state.src.slice(pos,max)
let i=0
for(;i<HTML_SEQUENCES.length;i++)if(HTML_SEQUENCES[i][0].test(lineText))break
if(i===HTML_SEQUENCES.length)return false
if(silent)return HTML_SEQUENCES[i][2]
let nextLine=startLine+1
const endsOnBlankLine=HTML_SEQUENCES[i][1].test("")
if(!HTML_SEQUENCES[i][1].test(lineText))for(;nextLine<endLine;nextLine++){if(state.sCount[nextLine]<state.blkIndent)if(endsOnBlankLine||!state.isEmpty(nextLine))break
pos=state.bMarks[nextLine]+state.tShift[nextLine]
max=state.eMarks[nextLine]
lineText=state.src.slice(pos,max)
if(HTML_SEQUENCES[i][1].test(lineText)){if(lineText.length!==0)nextLine++
break}}state.line=nextLine
const token=state.push("html_block","",0)
token.map=[startLine,nextLine]
token.content=state.getLines(startLine,nextLine,state.blkIndent,true)
return true}function heading(state,startLine,endLine,silent){let pos=state.bMarks[startLine]+state.tShift[startLine]
let max=state.eMarks[startLine]
if(state.sCount[startLine]-state.blkIndent>=4)return false
let ch=state.src.charCodeAt(pos)
if(ch!==35||pos>=max)return false
let level=1
ch=state.src.charCodeAt(++pos)
while(ch===35&&pos<max&&level<=6){level++
ch=state.src.charCodeAt(++pos)}if(level>6||pos<max&&!isSpace(ch))return false
if(silent)return true
max=state.skipSpacesBack(max,pos)
const tmp=state.skipCharsBack(max,35,pos)
if(tmp>pos&&isSpace(state.src.charCodeAt(tmp-1)))max=tmp
state.line=startLine+1
const token_o=state.push("heading_open",`h${level}`,1)
token_o.markup="########".slice(0,level)
token_o.map=[startLine,state.line]
const token_i=state.push("inline","",0)
token_i.content=asciiTrim(state.src.slice(pos,max))
token_i.map=[startLine,state.line]
token_i.children=[]
const token_c=state.push("heading_close",`h${level}`,-1)
token_c.markup="########".slice(0,level)
return true}function lheading(state,startLine,endLine){const terminatorRules=state.md.block.ruler.getRules("paragraph")
if(state.sCount[startLine]-state.blkIndent>=4)return false
const oldParentType=state.parentType
state.parentType="paragraph"
let level=0
let marker
let nextLine=startLine+1
for(;nextLine<endLine&&!state.isEmpty(nextLine);nextLine++){if(state.sCount[nextLine]-state.blkIndent>3)continue
if(state.sCount[nextLine]>=state.blkIndent){let pos=state.bMarks[nextLine]+state.tShift[nextLine]
const max=state.eMarks[nextLine]
if(pos<max){marker=state.src.charCodeAt(pos)
if(marker===45||marker===61){pos=state.skipChars(pos,marker)
pos=state.skipSpaces(pos)
if(pos>=max){level=marker===61?1:2
break}}}}if(state.sCount[nextLine]<0)continue
let terminate=false
for(let i=0,l=terminatorRules.length;i<l;i++)if(terminatorRules[i](state,nextLine,endLine,true)){terminate=true
break}if(terminate)break}if(!level){state.parentType=oldParentType
return false}const content=asciiTrim(state.getLines(startLine,nextLine,state.blkIndent,false))
state.line=nextLine+1
const token_o=state.push("heading_open",`h${level}`,1)
token_o.markup=String.fromCharCode(marker)
token_o.map=[startLine,state.line]
const token_i=state.push("inline","",0)
token_i.content=content
token_i.map=[startLine,state.line-1]
token_i.children=[]
const token_c=state.push("heading_close",`h${level}`,-1)
token_c.markup=String.fromCharCode(marker)
state.parentType=oldParentType
return true}function paragraph(state,startLine,endLine){const terminatorRules=state.md.block.ruler.getRules("paragraph")
const oldParentType=state.parentType
let nextLine=startLine+1
state.parentType="paragraph"
for(;nextLine<endLine&&!state.isEmpty(nextLine);nextLine++){if(state.sCount[nextLine]-state.blkIndent>3)continue
if(state.sCount[nextLine]<0)continue
let terminate=false
for(let i=0,l=terminatorRules.length;i<l;i++)if(terminatorRules[i](state,nextLine,endLine,true)){terminate=true
break}if(terminate)break}const content=asciiTrim(state.getLines(startLine,nextLine,state.blkIndent,false))
state.line=nextLine
const token_o=state.push("paragraph_open","p",1)
token_o.map=[startLine,state.line]
const token_i=state.push("inline","",0)
token_i.content=content
token_i.map=[startLine,state.line]
token_i.children=[]
state.push("paragraph_close","p",-1)
state.parentType=oldParentType
return true}var _rules$1=[["table",table,["paragraph","reference"]],["code",code],["fence",fence,["paragraph","reference","blockquote","list"]],["blockquote",blockquote,["paragraph","reference","blockquote","list"]],["hr",hr,["paragraph","reference","blockquote","list"]],["list",list,["paragraph","reference","blockquote"]],["reference",reference],["html_block",html_block,["paragraph","reference","blockquote"]],["heading",heading,["paragraph","reference","blockquote"]],["lheading",lheading],["paragraph",paragraph]]
var ParserBlock=class{constructor(){_defineProperty(this,"ruler",new Ruler)
_defineProperty(this,"State",StateBlock)
for(let i=0;i<_rules$1.length;i++)this.ruler.push(_rules$1[i][0],_rules$1[i][1],{alt:(_rules$1[i][2]||[]).slice()})}tokenize(state,startLine,endLine){const rules=this.ruler.getRules("")
const len=rules.length
const maxNesting=state.md.options.maxNesting
let line=startLine
let hasEmptyLines=false
while(line<endLine){state.line=line=state.skipEmptyLines(line)
if(line>=endLine)break
if(state.sCount[line]<state.blkIndent)break
if(state.level>=maxNesting){state.line=endLine
break}const prevLine=state.line
let ok=false
for(let i=0;i<len;i++){ok=rules[i](state,line,endLine,false)
if(ok){if(prevLine>=state.line)throw new Error("block rule didn't increment state.line")
break}}if(!ok)throw new Error("none of the block rules matched")
state.tight=!hasEmptyLines
if(state.isEmpty(state.line-1))hasEmptyLines=true
line=state.line
if(line<endLine&&state.isEmpty(line)){hasEmptyLines=true
line++
state.line=line}}}parse(src,md,env,outTokens){if(!src)return
const state=new this.State(src,md,env,outTokens)
this.tokenize(state,state.line,state.lineMax)}}
var StateInline=class{constructor(src,md,env,outTokens){_defineProperty(this,"pos",0)
_defineProperty(this,"level",0)
_defineProperty(this,"pending","")
_defineProperty(this,"pendingLevel",0)
_defineProperty(this,"cache",{})
_defineProperty(this,"backticks",{})
_defineProperty(this,"backticksScanned",false)
_defineProperty(this,"skipHtmlSpecial",false)
_defineProperty(this,"linkLevel",0)
_defineProperty(this,"delimiters",[])
_defineProperty(this,"_prev_delimiters",[])
_defineProperty(this,"Token",Token)
this.src=src
this.env=env
this.md=md
this.tokens=outTokens
this.tokens_meta=Array(outTokens.length)
this.posMax=this.src.length}pushPending(){const token=new Token("text","",0)
token.content=this.pending
token.level=this.pendingLevel
this.tokens.push(token)
this.pending=""
return token}push(type,tag,nesting){if(this.pending)this.pushPending()
const token=new Token(type,tag,nesting)
let token_meta
if(nesting<0){this.level--
this.delimiters=this._prev_delimiters.pop()}token.level=this.level
if(nesting>0){this.level++
this._prev_delimiters.push(this.delimiters)
this.delimiters=[]
token_meta={delimiters:this.delimiters}}this.pendingLevel=this.level
this.tokens.push(token)
this.tokens_meta.push(token_meta)
return token}scanDelims(start,canSplitWord){const max=this.posMax
const marker=this.src.charCodeAt(start)
let lastChar
if(start===0)lastChar=32
else if(start===1){lastChar=this.src.charCodeAt(0)
if((lastChar&63488)===55296)lastChar=65533}else{lastChar=this.src.charCodeAt(start-1)
if((lastChar&64512)===56320){const highSurr=this.src.charCodeAt(start-2)
lastChar=(highSurr&64512)===55296?65536+(highSurr-55296<<10)+(lastChar-56320):65533}else if((lastChar&64512)===55296)lastChar=65533}let pos=start
while(pos<max&&this.src.charCodeAt(pos)===marker)pos++
const count=pos-start
let nextChar=pos<max?this.src.charCodeAt(pos):32
if((nextChar&64512)===55296){const lowSurr=this.src.charCodeAt(pos+1)
nextChar=(lowSurr&64512)===56320?65536+(nextChar-55296<<10)+(lowSurr-56320):65533}else if((nextChar&64512)===56320)nextChar=65533
const isLastPunctChar=isMdAsciiPunct(lastChar)||isPunctCharCode(lastChar)
const isNextPunctChar=isMdAsciiPunct(nextChar)||isPunctCharCode(nextChar)
const isLastWhiteSpace=isWhiteSpace(lastChar)
const isNextWhiteSpace=isWhiteSpace(nextChar)
const left_flanking=!isNextWhiteSpace&&(!isNextPunctChar||isLastWhiteSpace||isLastPunctChar)
const right_flanking=!isLastWhiteSpace&&(!isLastPunctChar||isNextWhiteSpace||isNextPunctChar)
return{can_open:left_flanking&&(canSplitWord||!right_flanking||isLastPunctChar),can_close:right_flanking&&(canSplitWord||!left_flanking||isNextPunctChar),length:count}}}
function isTerminatorChar(ch){switch(ch){case 10:case 33:case 35:case 36:case 37:case 38:case 42:case 43:case 45:case 58:case 60:case 61:case 62:case 64:case 91:case 92:case 93:case 94:case 95:case 96:case 123:case 125:case 126:return true
default:return false}}function text(state,silent){let pos=state.pos
while(pos<state.posMax&&!isTerminatorChar(state.src.charCodeAt(pos)))pos++
if(pos===state.pos)return false
if(!silent)state.pending+=state.src.slice(state.pos,pos)
state.pos=pos
return true}function isAsciiAlpha(code){return code>=65&&code<=90||code>=97&&code<=122}function isSchemeChar(code){return code>=65&&code<=90||code>=97&&code<=122||code>=48&&code<=57||code===43||code===45||code===46}function linkify(state,silent){if(!state.md.options.linkify)return false
if(state.linkLevel>0)return false
const pos=state.pos
const max=state.posMax
if(pos+3>max)return false
if(state.src.charCodeAt(pos)!==58)return false
if(state.src.charCodeAt(pos+1)!==47)return false
if(state.src.charCodeAt(pos+2)!==47)return false
const protoMin=pos-Math.min(10,state.pending.length,pos)
let protoStart=pos
while(protoStart>protoMin&&isSchemeChar(state.src.charCodeAt(protoStart-1)))protoStart--
if(protoStart===pos||!isAsciiAlpha(state.src.charCodeAt(protoStart)))return false
const protoLength=pos-protoStart
const link=state.md.linkify.matchAtStart(state.src.slice(protoStart))
if(!link)return false
let url=link.url
if(url.length<=protoLength)return false
let urlEnd=url.length
while(urlEnd>0&&url.charCodeAt(urlEnd-1)===42)urlEnd--
if(urlEnd!==url.length)url=url.slice(0,urlEnd)
const fullUrl=state.md.normalizeLink(url)
if(!state.md.validateLink(fullUrl))return false
if(!silent){state.pending=state.pending.slice(0,-protoLength)
const token_o=state.push("link_open","a",1)
token_o.attrs=[["href",fullUrl]]
token_o.markup="linkify"
token_o.info="auto"
const token_t=state.push("text","",0)
token_t.content=state.md.normalizeLinkText(url)
const token_c=state.push("link_close","a",-1)
token_c.markup="linkify"
token_c.info="auto"}state.pos+=url.length-protoLength
return true}function newline(state,silent){let pos=state.pos
if(state.src.charCodeAt(pos)!==10)return false
const pmax=state.pending.length-1
const max=state.posMax
if(!silent)if(pmax>=0&&state.pending.charCodeAt(pmax)===32)if(pmax>=1&&state.pending.charCodeAt(pmax-1)===32){let ws=pmax-1
while(ws>=1&&state.pending.charCodeAt(ws-1)===32)ws--
state.pending=state.pending.slice(0,ws)
state.push("hardbreak","br",0)}else{state.pending=state.pending.slice(0,-1)
state.push("softbreak","br",0)}else state.push("softbreak","br",0)
pos++
while(pos<max&&isSpace(state.src.charCodeAt(pos)))pos++
state.pos=pos
return true}var ESCAPED=[]
for(let i=0;i<256;i++)ESCAPED.push(0)
"\\!\"#$%&'()*+,./:;<=>?@[]^_`{|}~-".split("").forEach(function(ch){ESCAPED[ch.charCodeAt(0)]=1})
function escape(state,silent){let pos=state.pos
const max=state.posMax
if(state.src.charCodeAt(pos)!==92)return false
pos++
if(pos>=max)return false
let ch1=state.src.charCodeAt(pos)
if(ch1===10){if(!silent)state.push("hardbreak","br",0)
pos++
while(pos<max){ch1=state.src.charCodeAt(pos)
if(!isSpace(ch1))break
pos++}state.pos=pos
return true}if(ch1===32){if(!silent){const token=state.push("text_special","",0)
token.content="\\"
token.markup="\\"
token.info="escape"}state.pos=pos
return true}let escapedStr=state.src[pos]
if(ch1>=55296&&ch1<=56319&&pos+1<max){const ch2=state.src.charCodeAt(pos+1)
if(ch2>=56320&&ch2<=57343){escapedStr+=state.src[pos+1]
pos++}}const origStr="\\"+escapedStr
if(!silent){const token=state.push("text_special","",0)
if(ch1<256&&ESCAPED[ch1]!==0)token.content=escapedStr
else token.content=origStr
token.markup=origStr
token.info="escape"}state.pos=pos+1
return true}function buildLastRuns(src){const lastRuns={}
let pos=0
while((pos=src.indexOf("`",pos))!==-1){const start=pos
while(src.charCodeAt(++pos)===96);lastRuns[pos-start]=start}return lastRuns}function backtick(state,silent){var _state$backticks$open
const start=state.pos
if(state.src.charCodeAt(start)!==96)return false
const max=state.posMax
let pos=start+1
while(pos<max&&state.src.charCodeAt(pos)===96)pos++
const marker=state.src.slice(start,pos)
const openerLength=marker.length
if(!state.backticksScanned){state.backticks=buildLastRuns(state.src)
state.backticksScanned=true}if(((_state$backticks$open=state.backticks[openerLength])!==null&&_state$backticks$open!==void 0?_state$backticks$open:-1)>=pos){let matchEnd=pos
let matchStart
while((matchStart=state.src.indexOf("`",matchEnd))!==-1&&matchStart<max){matchEnd=matchStart+1
while(state.src.charCodeAt(matchEnd)===96)matchEnd++
if(matchEnd>max)break
if(matchEnd-matchStart===openerLength){if(!silent){const token=state.push("code_inline","code",0)
token.markup=marker
let content=state.src.slice(pos,matchStart).replace(/\n/g," ")
if(content.startsWith(" ")&&content.endsWith(" ")&&/[^ ]/.test(content))content=content.slice(1,-1)
token.content=content}state.pos=matchEnd
return true}}}if(!silent)state.pending+=marker
state.pos=pos
return true}function strikethrough_tokenize(state,silent){const start=state.pos
const marker=state.src.charCodeAt(start)
if(silent)return false
if(marker!==126)return false
const scanned=state.scanDelims(state.pos,true)
let len=scanned.length
const ch=String.fromCharCode(marker)
if(len<2)return false
let token
if(len%2){token=state.push("text","",0)
token.content=ch
len--}for(let i=0;i<len;i+=2){token=state.push("text","",0)
token.content=ch+ch
state.delimiters.push({marker:marker,length:0,token:state.tokens.length-1,end:-1,open:scanned.can_open,close:scanned.can_close})}state.pos+=scanned.length
return true}function postProcess$1(state,delimiters){let token
const loneMarkers=[]
const max=delimiters.length
for(let i=0;i<max;i++){const startDelim=delimiters[i]
if(startDelim.marker!==126)continue
if(startDelim.end===-1)continue
const endDelim=delimiters[startDelim.end]
token=state.tokens[startDelim.token]
token.type="s_open"
token.tag="s"
token.nesting=1
token.markup="~~"
token.content=""
token=state.tokens[endDelim.token]
token.type="s_close"
token.tag="s"
token.nesting=-1
token.markup="~~"
token.content=""
if(state.tokens[endDelim.token-1].type==="text"&&state.tokens[endDelim.token-1].content==="~")loneMarkers.push(endDelim.token-1)}while(loneMarkers.length){const i=loneMarkers.pop()
let j=i+1
while(j<state.tokens.length&&state.tokens[j].type==="s_close")j++
j--
if(i!==j){token=state.tokens[j]
state.tokens[j]=state.tokens[i]
state.tokens[i]=token}}}function strikethrough_postProcess(state){const tokens_meta=state.tokens_meta
const max=state.tokens_meta.length
postProcess$1(state,state.delimiters)
for(let curr=0;curr<max;curr++){var _tokens_meta$curr
const delimiters=(_tokens_meta$curr=tokens_meta[curr])===null||_tokens_meta$curr===void 0?void 0:_tokens_meta$curr.delimiters
if(delimiters)postProcess$1(state,delimiters)}}var strikethrough_default={tokenize:strikethrough_tokenize,postProcess:strikethrough_postProcess}
function emphasis_tokenize(state,silent){const start=state.pos
const marker=state.src.charCodeAt(start)
if(silent)return false
if(marker!==95&&marker!==42)return false
const scanned=state.scanDelims(state.pos,marker===42)
for(let i=0;i<scanned.length;i++){const token=state.push("text","",0)
token.content=String.fromCharCode(marker)
state.delimiters.push({marker:marker,length:scanned.length,token:state.tokens.length-1,end:-1,open:scanned.can_open,close:scanned.can_close})}state.pos+=scanned.length
return true}function postProcess(state,delimiters){const max=delimiters.length
for(let i=max-1;i>=0;i--){const startDelim=delimiters[i]
if(startDelim.marker!==95&&startDelim.marker!==42)continue
if(startDelim.end===-1)continue
const endDelim=delimiters[startDelim.end]
const isStrong=i>0&&delimiters[i-1].end===startDelim.end+1&&delimiters[i-1].marker===startDelim.marker&&delimiters[i-1].token===startDelim.token-1&&delimiters[startDelim.end+1].token===endDelim.token+1
const ch=String.fromCharCode(startDelim.marker)
const token_o=state.tokens[startDelim.token]
token_o.type=isStrong?"strong_open":"em_open"
token_o.tag=isStrong?"strong":"em"
token_o.nesting=1
token_o.markup=isStrong?ch+ch:ch
token_o.content=""
const token_c=state.tokens[endDelim.token]
token_c.type=isStrong?"strong_close":"em_close"
token_c.tag=isStrong?"strong":"em"
token_c.nesting=-1
token_c.markup=isStrong?ch+ch:ch
token_c.content=""
if(isStrong){state.tokens[delimiters[i-1].token].content=""
state.tokens[delimiters[startDelim.end+1].token].content=""
i--}}}function emphasis_post_process(state){const tokens_meta=state.tokens_meta
const max=state.tokens_meta.length
postProcess(state,state.delimiters)
for(let curr=0;curr<max;curr++){var _tokens_meta$curr
const delimiters=(_tokens_meta$curr=tokens_meta[curr])===null||_tokens_meta$curr===void 0?void 0:_tokens_meta$curr.delimiters
if(delimiters)postProcess(state,delimiters)}}var emphasis_default={tokenize:emphasis_tokenize,postProcess:emphasis_post_process}
function link(state,silent){let code,label,res,ref
let href=""
let title=""
let start=state.pos
let parseReference=true
if(state.src.charCodeAt(state.pos)!==91)return false
const oldPos=state.pos
const max=state.posMax
const labelStart=state.pos+1
const labelEnd=state.md.helpers.parseLinkLabel(state,state.pos,true)
if(labelEnd<0)return false
let pos=labelEnd+1
if(pos<max&&state.src.charCodeAt(pos)===40){parseReference=false
pos++
for(;pos<max;pos++){code=state.src.charCodeAt(pos)
if(!isSpace(code)&&code!==10)break}if(pos>=max)return false
start=pos
res=state.md.helpers.parseLinkDestination(state.src,pos,state.posMax)
if(res.ok){href=state.md.normalizeLink(res.str)
if(state.md.validateLink(href))pos=res.pos
else href=""
start=pos
for(;pos<max;pos++){code=state.src.charCodeAt(pos)
if(!isSpace(code)&&code!==10)break}res=state.md.helpers.parseLinkTitle(state.src,pos,state.posMax)
if(pos<max&&start!==pos&&res.ok){title=res.str
pos=res.pos
for(;pos<max;pos++){code=state.src.charCodeAt(pos)
if(!isSpace(code)&&code!==10)break}}}if(pos>=max||state.src.charCodeAt(pos)!==41)parseReference=true
pos++}if(parseReference){if(typeof state.env.references==="undefined")return false
if(pos<max&&state.src.charCodeAt(pos)===91){start=pos+1
pos=state.md.helpers.parseLinkLabel(state,pos)
if(pos>=0)label=state.src.slice(start,pos++)
else pos=labelEnd+1}else pos=labelEnd+1
if(!label)label=state.src.slice(labelStart,labelEnd)
label=normalizeReference(label)
ref=state.env.references[label]
if(!ref){state.pos=oldPos
return false}href=ref.href
title=ref.title}if(!silent){state.pos=labelStart
state.posMax=labelEnd
const token_o=state.push("link_open","a",1)
const attrs=[["href",href]]
token_o.attrs=attrs
if(title)attrs.push(["title",title])
if(label){const meta=Object.create(null)
meta.label=label
token_o.meta=meta}state.linkLevel++
state.md.inline.tokenize(state)
state.linkLevel--
state.push("link_close","a",-1)}state.pos=pos
state.posMax=max
return true}function image(state,silent){let code,content,label,pos,ref,res,title,start
let href=""
const oldPos=state.pos
const max=state.posMax
if(state.src.charCodeAt(state.pos)!==33)return false
if(state.src.charCodeAt(state.pos+1)!==91)return false
const labelStart=state.pos+2
const labelEnd=state.md.helpers.parseLinkLabel(state,state.pos+1,false)
if(labelEnd<0)return false
pos=labelEnd+1
if(pos<max&&state.src.charCodeAt(pos)===40){pos++
for(;pos<max;pos++){code=state.src.charCodeAt(pos)
if(!isSpace(code)&&code!==10)break}if(pos>=max)return false
start=pos
res=state.md.helpers.parseLinkDestination(state.src,pos,state.posMax)
if(res.ok){href=state.md.normalizeLink(res.str)
if(state.md.validateLink(href))pos=res.pos
else href=""}start=pos
for(;pos<max;pos++){code=state.src.charCodeAt(pos)
if(!isSpace(code)&&code!==10)break}res=state.md.helpers.parseLinkTitle(state.src,pos,state.posMax)
if(pos<max&&start!==pos&&res.ok){title=res.str
pos=res.pos
for(;pos<max;pos++){code=state.src.charCodeAt(pos)
if(!isSpace(code)&&code!==10)break}}else title=""
if(pos>=max||state.src.charCodeAt(pos)!==41){state.pos=oldPos
return false}pos++}else{if(typeof state.env.references==="undefined")return false
if(pos<max&&state.src.charCodeAt(pos)===91){start=pos+1
pos=state.md.helpers.parseLinkLabel(state,pos)
if(pos>=0)label=state.src.slice(start,pos++)
else pos=labelEnd+1}else pos=labelEnd+1
if(!label)label=state.src.slice(labelStart,labelEnd)
label=normalizeReference(label)
ref=state.env.references[label]
if(!ref){state.pos=oldPos
return false}href=ref.href
title=ref.title}if(!silent){content=state.src.slice(labelStart,labelEnd)
const tokens=[]
state.md.inline.parse(content,state.md,state.env,tokens)
const token=state.push("image","img",0)
const attrs=[["src",href],["alt",""]]
token.attrs=attrs
token.children=tokens
token.content=content
if(title)attrs.push(["title",title])
if(label){const meta=Object.create(null)
meta.label=label
token.meta=meta}}state.pos=pos
state.posMax=max
return true}var EMAIL_RE=/^([a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*)$/
var AUTOLINK_RE=/^([a-zA-Z][a-zA-Z0-9+.-]{1,31}):([^<>\x00-\x20]*)$/
function autolink(state,silent){let pos=state.pos
if(state.src.charCodeAt(pos)!==60)return false
const start=state.pos
const max=state.posMax
for(;;){if(++pos>=max)return false
const ch=state.src.charCodeAt(pos)
if(ch===60)return false
if(ch===62)break}const url=state.src.slice(start+1,pos)
if(AUTOLINK_RE.test(url)){const fullUrl=state.md.normalizeLink(url)
if(!state.md.validateLink(fullUrl))return false
if(!silent){const token_o=state.push("link_open","a",1)
token_o.attrs=[["href",fullUrl]]
token_o.markup="autolink"
token_o.info="auto"
const token_t=state.push("text","",0)
token_t.content=state.md.normalizeLinkText(url)
const token_c=state.push("link_close","a",-1)
token_c.markup="autolink"
token_c.info="auto"}state.pos+=url.length+2
return true}if(EMAIL_RE.test(url)){const fullUrl=state.md.normalizeLink(`mailto:${url}`)
if(!state.md.validateLink(fullUrl))return false
if(!silent){const token_o=state.push("link_open","a",1)
token_o.attrs=[["href",fullUrl]]
token_o.markup="autolink"
token_o.info="auto"
const token_t=state.push("text","",0)
token_t.content=state.md.normalizeLinkText(url)
const token_c=state.push("link_close","a",-1)
token_c.markup="autolink"
token_c.info="auto"}state.pos+=url.length+2
return true}return false}function isLinkOpen(str){return/^<a[>\s]/i.test(str)}function isLinkClose(str){return/^<\/a\s*>/i.test(str)}function isLetter(ch){const lc=ch|32
return lc>=97&&lc<=122}function scanSpecial(state,pos){const src=state.src
let start
let terminator
if(src.startsWith("\x3c!--",pos)){if(src.startsWith(">",pos+4))return pos+5
if(src.startsWith("->",pos+4))return pos+6
start=pos+4
terminator="--\x3e"}else if(src.startsWith("<![CDATA[",pos)){start=pos+9
terminator="]]>"}else if(src.charCodeAt(pos+1)===63){start=pos+2
terminator="?>"}else if(isLetter(src.charCodeAt(pos+2))){start=pos+3
terminator=">"}else return-1
if(state.skipHtmlSpecial)return-1
const end=src.indexOf(terminator,start)
if(end<0){state.skipHtmlSpecial=true
return-1}return end+terminator.length}function html_inline(state,silent){if(!state.md.options.html)return false
const max=state.posMax
const pos=state.pos
if(state.src.charCodeAt(pos)!==60||pos+2>=max)return false
let end
const ch=state.src.charCodeAt(pos+1)
if(ch===33||ch===63)end=scanSpecial(state,pos)
else if(ch===47||isLetter(ch)){const match=state.src.slice(pos).match(HTML_OPEN_CLOSE_TAG_RE)
end=match?pos+match[0].length:-1}else return false
if(end<0)return false
if(!silent){const token=state.push("html_inline","",0)
token.content=state.src.slice(pos,end)
if(isLinkOpen(token.content))state.linkLevel++
if(isLinkClose(token.content))state.linkLevel--}state.pos=end
return true}var DIGITAL_RE=/^&#((?:x[a-f0-9]{1,6}|[0-9]{1,7}));/i
var NAMED_RE=/^&([a-z][a-z0-9]{1,31});/i
function entity(state,silent){const pos=state.pos
const max=state.posMax
if(state.src.charCodeAt(pos)!==38)return false
if(pos+1>=max)return false
if(state.src.charCodeAt(pos+1)===35){const match=state.src.slice(pos).match(DIGITAL_RE)
if(match){if(!silent){const code=match[1][0].toLowerCase()==="x"?parseInt(match[1].slice(1),16):parseInt(match[1],10)
const token=state.push("text_special","",0)
token.content=isValidEntityCode(code)?fromCodePoint(code):fromCodePoint(65533)
token.markup=match[0]
token.info="entity"}state.pos+=match[0].length
return true}}else{const match=state.src.slice(pos).match(NAMED_RE)
if(match){const decoded=decodeHTMLStrict(match[0])
if(decoded!==match[0]){if(!silent){const token=state.push("text_special","",0)
token.content=decoded
token.markup=match[0]
token.info="entity"}state.pos+=match[0].length
return true}}}return false}function processDelimiters(delimiters){const openersBottom={}
const max=delimiters.length
if(!max)return
let headerIdx=0
let lastTokenIdx=-2
const jumps=[]
for(let closerIdx=0;closerIdx<max;closerIdx++){const closer=delimiters[closerIdx]
jumps.push(0)
if(delimiters[headerIdx].marker!==closer.marker||lastTokenIdx!==closer.token-1)headerIdx=closerIdx
lastTokenIdx=closer.token
closer.length=closer.length||0
if(!closer.close)continue
if(!openersBottom.hasOwnProperty(closer.marker))openersBottom[closer.marker]=[-1,-1,-1,-1,-1,-1]
const minOpenerIdx=openersBottom[closer.marker][(closer.open?3:0)+closer.length%3]
let openerIdx=headerIdx-jumps[headerIdx]-1
let newMinOpenerIdx=openerIdx
for(;openerIdx>minOpenerIdx;openerIdx-=jumps[openerIdx]+1){const opener=delimiters[openerIdx]
if(opener.marker!==closer.marker)continue
if(opener.open&&opener.end<0){let isOddMatch=false
if(opener.close||closer.open)if((opener.length+closer.length)%3===0)if(opener.length%3!==0||closer.length%3!==0)isOddMatch=true
if(!isOddMatch){const lastJump=openerIdx>0&&!delimiters[openerIdx-1].open?jumps[openerIdx-1]+1:0
jumps[closerIdx]=closerIdx-openerIdx+lastJump
jumps[openerIdx]=lastJump
closer.open=false
opener.end=closerIdx
opener.close=false
newMinOpenerIdx=-1
lastTokenIdx=-2
break}}}if(newMinOpenerIdx!==-1)openersBottom[closer.marker][(closer.open?3:0)+(closer.length||0)%3]=newMinOpenerIdx}}function link_pairs(state){const tokens_meta=state.tokens_meta
const max=state.tokens_meta.length
processDelimiters(state.delimiters)
for(let curr=0;curr<max;curr++){var _tokens_meta$curr
const delimiters=(_tokens_meta$curr=tokens_meta[curr])===null||_tokens_meta$curr===void 0?void 0:_tokens_meta$curr.delimiters
if(delimiters)processDelimiters(delimiters)}}function fragments_join(state){let curr,last
let level=0
const tokens=state.tokens
const max=state.tokens.length
for(curr=last=0;curr<max;curr++){if(tokens[curr].nesting<0)level--
tokens[curr].level=level
if(tokens[curr].nesting>0)level++
if(tokens[curr].type==="text"&&curr+1<max&&tokens[curr+1].type==="text")tokens[curr+1].content=tokens[curr].content+tokens[curr+1].content
else{if(curr!==last)tokens[last]=tokens[curr]
last++}}if(curr!==last)tokens.length=last}var _rules=[["text",text],["linkify",linkify],["newline",newline],["escape",escape],["backticks",backtick],["strikethrough",strikethrough_default.tokenize],["emphasis",emphasis_default.tokenize],["link",link],["image",image],["autolink",autolink],["html_inline",html_inline],["entity",entity]]
var _rules2=[["balance_pairs",link_pairs],["strikethrough",strikethrough_default.postProcess],["emphasis",emphasis_default.postProcess],["fragments_join",fragments_join]]
var ParserInline=class{constructor(){_defineProperty(this,"ruler",new Ruler)
_defineProperty(this,"ruler2",new Ruler)
_defineProperty(this,"State",StateInline)
for(let i=0;i<_rules.length;i++)this.ruler.push(_rules[i][0],_rules[i][1])
for(let i=0;i<_rules2.length;i++)this.ruler2.push(_rules2[i][0],_rules2[i][1])}skipToken(state){const pos=state.pos
const rules=this.ruler.getRules("")
const len=rules.length
const maxNesting=state.md.options.maxNesting
const cache=state.cache
if(typeof cache[pos]!=="undefined"){state.pos=cache[pos]
return}let ok=false
if(state.level<maxNesting)for(let i=0;i<len;i++){state.level++
ok=rules[i](state,true)
state.level--
if(ok){if(pos>=state.pos)throw new Error("inline rule didn't increment state.pos")
break}}else state.pos=state.posMax
if(!ok)state.pos++
cache[pos]=state.pos}tokenize(state){const rules=this.ruler.getRules("")
const len=rules.length
const end=state.posMax
const maxNesting=state.md.options.maxNesting
while(state.pos<end){const prevPos=state.pos
let ok=false
if(state.level<maxNesting)for(let i=0;i<len;i++){ok=rules[i](state,false)
if(ok){if(prevPos>=state.pos)throw new Error("inline rule didn't increment state.pos")
break}}if(ok){if(state.pos>=end)break
continue}state.pending+=state.src[state.pos++]}if(state.pending)state.pushPending()}parse(str,md,env,outTokens){const state=new this.State(str,md,env,outTokens)
this.tokenize(state)
const rules=this.ruler2.getRules("")
const len=rules.length
for(let i=0;i<len;i++)rules[i](state)}}
var default_default={options:{html:false,xhtmlOut:false,breaks:false,langPrefix:"language-",linkify:false,typographer:false,quotes:"\u201c\u201d\u2018\u2019",highlight:null,maxNesting:100},components:{core:{},block:{},inline:{}}}
var zero_default={options:{html:false,xhtmlOut:false,breaks:false,langPrefix:"language-",linkify:false,typographer:false,quotes:"\u201c\u201d\u2018\u2019",highlight:null,maxNesting:20},components:{core:{rules:["normalize","block","strip_references","inline","text_join"]},block:{rules:["paragraph"]},inline:{rules:["text"],rules2:["balance_pairs","fragments_join"]}}}
var commonmark_default={options:{html:true,xhtmlOut:true,breaks:false,langPrefix:"language-",linkify:false,typographer:false,quotes:"\u201c\u201d\u2018\u2019",highlight:null,maxNesting:20},components:{core:{rules:["normalize","block","strip_references","inline","text_join"]},block:{rules:["blockquote","code","fence","heading","hr","html_block","lheading","list","reference","paragraph"]},inline:{rules:["autolink","backticks","emphasis","entity","escape","html_inline","image","link","newline","text"],rules2:["balance_pairs","emphasis","fragments_join"]}}}
function ownKeys(e,r){var t=Object.keys(e)
if(Object.getOwnPropertySymbols){var o=Object.getOwnPropertySymbols(e)
r&&(o=o.filter(function(r){return Object.getOwnPropertyDescriptor(e,r).enumerable})),t.push.apply(t,o)}return t}function _objectSpread2(e){for(var r=1;r<arguments.length;r++){var t=null!=arguments[r]?arguments[r]:{}
r%2?ownKeys(Object(t),!0).forEach(function(r){_defineProperty(e,r,t[r])}):Object.getOwnPropertyDescriptors?Object.defineProperties(e,Object.getOwnPropertyDescriptors(t)):ownKeys(Object(t)).forEach(function(r){Object.defineProperty(e,r,Object.getOwnPropertyDescriptor(t,r))})}return e}var config={default:default_default,zero:zero_default,commonmark:commonmark_default}
var BAD_PROTO_RE=/^(vbscript|javascript|file|data):/
var GOOD_DATA_RE=/^data:image\/(gif|png|jpeg|webp);/
var RECODE_HOSTNAME_FOR=["http:","https:","mailto:"]
var MarkdownIt=class{validateLink(url){const str=url.trim().toLowerCase()
return BAD_PROTO_RE.test(str)?GOOD_DATA_RE.test(str):true}normalizeLink(url){const parsed=mdurl.parse(url,true)
if(parsed.hostname)if(!parsed.protocol||RECODE_HOSTNAME_FOR.indexOf(parsed.protocol)>=0)try{parsed.hostname=punycode_js.default.toASCII(parsed.hostname)}catch(er){}if(parsed.auth)parsed.auth=mdurl.encode(parsed.auth)
if(parsed.hostname)parsed.hostname=mdurl.encode(parsed.hostname)
if(parsed.pathname)parsed.pathname=mdurl.encode(parsed.pathname)
if(parsed.search)parsed.search=mdurl.encode(parsed.search)
if(parsed.hash)parsed.hash=mdurl.encode(parsed.hash)
return mdurl.format(parsed)}normalizeLinkText(url){const parsed=mdurl.parse(url,true)
if(parsed.hostname)if(!parsed.protocol||RECODE_HOSTNAME_FOR.indexOf(parsed.protocol)>=0)try{parsed.hostname=punycode_js.default.toUnicode(parsed.hostname)}catch(er){}return mdurl.decode(mdurl.format(parsed),mdurl.decode.defaultChars+"%")}constructor(...args){_defineProperty(this,"inline",new ParserInline)
_defineProperty(this,"block",new ParserBlock)
_defineProperty(this,"core",new ParserCore)
_defineProperty(this,"renderer",new Renderer)
_defineProperty(this,"linkify",new linkify_it.LinkifyIt)
_defineProperty(this,"utils",utils_exports)
_defineProperty(this,"helpers",Object.assign({},helpers_exports))
const[presetNameOrOptions,options]=args
if(typeof presetNameOrOptions==="string"){this.configure(presetNameOrOptions)
if(options)this.set(options)}else{this.configure("default")
this.set(presetNameOrOptions||{})}}set(options){Object.assign(this.options,options)
return this}configure(presets){let p
if(typeof presets==="string"){const presetName=presets
p=config[presetName]
if(!p)throw new Error(`Wrong 'markdown-it' preset "${presetName}", check name`)}else p=presets
if(!p)throw new Error("Wrong `markdown-it` preset, can't be empty")
if(p.options)this.options=_objectSpread2({},p.options)
const components=p.components
if(components){var _components$inline;["core","block","inline"].forEach(name=>{var _components$name
const rules=(_components$name=components[name])===null||_components$name===void 0?void 0:_components$name.rules
if(rules)this[name].ruler.enableOnly(rules)})
const rules2=(_components$inline=components.inline)===null||_components$inline===void 0?void 0:_components$inline.rules2
if(rules2)this.inline.ruler2.enableOnly(rules2)}return this}enable(list,ignoreInvalid=false){let result=[]
if(!Array.isArray(list))list=[list];["core","block","inline"].forEach(chain=>{result=result.concat(this[chain].ruler.enable(list,true))})
result=result.concat(this.inline.ruler2.enable(list,true))
const missed=list.filter(name=>result.indexOf(name)<0)
if(missed.length&&!ignoreInvalid)throw new Error(`MarkdownIt. Failed to enable unknown rule(s): ${missed}`)
return this}disable(list,ignoreInvalid=false){let result=[]
if(!Array.isArray(list))list=[list];["core","block","inline"].forEach(chain=>{result=result.concat(this[chain].ruler.disable(list,true))})
result=result.concat(this.inline.ruler2.disable(list,true))
const missed=list.filter(name=>result.indexOf(name)<0)
if(missed.length&&!ignoreInvalid)throw new Error(`MarkdownIt. Failed to disable unknown rule(s): ${missed}`)
return this}use(plugin,...params){plugin.apply(plugin,[this,...params])
return this}parse(src,env){if(typeof src!=="string")throw new Error("Input data should be a String")
const state=new this.core.State(src,this,env)
this.core.process(state)
return state.tokens}render(src,env={}){return this.renderer.render(this.parse(src,env),this.options,env)}parseInline(src,env){const state=new this.core.State(src,this,env)
state.inlineMode=true
this.core.process(state)
return state.tokens}renderInline(src,env={}){return this.renderer.render(this.parseInline(src,env),this.options,env)}}
_defineProperty(MarkdownIt,"Token",Token)
_defineProperty(MarkdownIt,"Ruler",Ruler)
_defineProperty(MarkdownIt,"Renderer",Renderer)
_defineProperty(MarkdownIt,"ParserCore",ParserCore)
_defineProperty(MarkdownIt,"StateCore",StateCore)
_defineProperty(MarkdownIt,"ParserBlock",ParserBlock)
_defineProperty(MarkdownIt,"StateBlock",StateBlock)
_defineProperty(MarkdownIt,"ParserInline",ParserInline)
_defineProperty(MarkdownIt,"StateInline",StateInline)
var MarkdownItCallable=callable(MarkdownIt)
module.exports=MarkdownItCallable},7337:(__unused_webpack_module,exports)=>{"use strict"
const decodeCache={}
function getDecodeCache(exclude){let cache=decodeCache[exclude]
if(cache)return cache
cache=decodeCache[exclude]=[]
for(let i=0;i<128;i++){const ch=String.fromCharCode(i)
cache.push(ch)}for(let i=0;i<exclude.length;i++){const ch=exclude.charCodeAt(i)
cache[ch]="%"+("0"+ch.toString(16).toUpperCase()).slice(-2)}return cache}function decode(string,exclude){if(typeof exclude!=="string")exclude=decode.defaultChars
const cache=getDecodeCache(exclude)
return string.replace(/(%[a-f0-9]{2})+/gi,function(seq){let result=""
for(let i=0,l=seq.length;i<l;i+=3){const b1=parseInt(seq.slice(i+1,i+3),16)
if(b1<128){result+=cache[b1]
continue}if((b1&224)===192&&i+3<l){const b2=parseInt(seq.slice(i+4,i+6),16)
if((b2&192)===128){const chr=b1<<6&1984|b2&63
if(chr<128)result+="\ufffd\ufffd"
else result+=String.fromCharCode(chr)
i+=3
continue}}if((b1&240)===224&&i+6<l){const b2=parseInt(seq.slice(i+4,i+6),16)
const b3=parseInt(seq.slice(i+7,i+9),16)
if((b2&192)===128&&(b3&192)===128){const chr=b1<<12&61440|b2<<6&4032|b3&63
if(chr<2048||chr>=55296&&chr<=57343)result+="\ufffd\ufffd\ufffd"
else result+=String.fromCharCode(chr)
i+=6
continue}}if((b1&248)===240&&i+9<l){const b2=parseInt(seq.slice(i+4,i+6),16)
const b3=parseInt(seq.slice(i+7,i+9),16)
const b4=parseInt(seq.slice(i+10,i+12),16)
if((b2&192)===128&&(b3&192)===128&&(b4&192)===128){let chr=b1<<18&1835008|b2<<12&258048|b3<<6&4032|b4&63
if(chr<65536||chr>1114111)result+="\ufffd\ufffd\ufffd\ufffd"
else{chr-=65536
result+=String.fromCharCode(55296+(chr>>10),56320+(chr&1023))}i+=9
continue}}result+="\ufffd"}return result})}decode.defaultChars=";/?:@&=+$,#"
decode.componentChars=""
const encodeCache={}
function getEncodeCache(exclude){let cache=encodeCache[exclude]
if(cache)return cache
cache=encodeCache[exclude]=[]
for(let i=0;i<128;i++){const ch=String.fromCharCode(i)
if(/^[0-9a-z]$/i.test(ch))cache.push(ch)
else cache.push("%"+("0"+i.toString(16).toUpperCase()).slice(-2))}for(let i=0;i<exclude.length;i++)cache[exclude.charCodeAt(i)]=exclude[i]
return cache}function encode(string,exclude,keepEscaped){if(typeof exclude!=="string"){keepEscaped=exclude
exclude=encode.defaultChars}if(typeof keepEscaped==="undefined")keepEscaped=true
const cache=getEncodeCache(exclude)
let result=""
for(let i=0,l=string.length;i<l;i++){const code=string.charCodeAt(i)
if(keepEscaped&&code===37&&i+2<l)if(/^[0-9a-f]{2}$/i.test(string.slice(i+1,i+3))){result+=string.slice(i,i+3)
i+=2
continue}if(code<128){result+=cache[code]
continue}if(code>=55296&&code<=57343){if(code>=55296&&code<=56319&&i+1<l){const nextCode=string.charCodeAt(i+1)
if(nextCode>=56320&&nextCode<=57343){result+=encodeURIComponent(string[i]+string[i+1])
i++
continue}}result+="%EF%BF%BD"
continue}result+=encodeURIComponent(string[i])}return result}encode.defaultChars=";/?:@&=+$,-_.!~*'()#"
encode.componentChars="-_.!~*'()"
function format(url){let result=""
result+=url.protocol||""
result+=url.slashes?"//":""
result+=url.auth?url.auth+"@":""
if(url.hostname&&url.hostname.indexOf(":")!==-1)result+="["+url.hostname+"]"
else result+=url.hostname||""
result+=url.port?":"+url.port:""
result+=url.pathname||""
result+=url.search||""
result+=url.hash||""
return result}function Url(){this.protocol=null
this.slashes=null
this.auth=null
this.port=null
this.hostname=null
this.hash=null
this.search=null
this.pathname=null}const protocolPattern=/^([a-z0-9.+-]+:)/i
const portPattern=/:[0-9]*$/
const simplePathPattern=/^(\/\/?(?!\/)[^\?\s]*)(\?[^\s]*)?$/
const delims=["<",">",'"',"`"," ","\r","\n","\t"]
const unwise=["{","}","|","\\","^","`"].concat(delims)
const autoEscape=["'"].concat(unwise)
const nonHostChars=["%","/","?",";","#"].concat(autoEscape)
const hostEndingChars=["/","?","#"]
const hostnameMaxLen=255
const hostnamePartPattern=/^[+a-z0-9A-Z_-]{0,63}$/
const hostnamePartStart=/^([+a-z0-9A-Z_-]{0,63})(.*)$/
const hostlessProtocol={javascript:true,"javascript:":true}
const slashedProtocol={http:true,https:true,ftp:true,gopher:true,file:true,"http:":true,"https:":true,"ftp:":true,"gopher:":true,"file:":true}
function urlParse(url,slashesDenoteHost){if(url&&url instanceof Url)return url
const u=new Url
u.parse(url,slashesDenoteHost)
return u}Url.prototype.parse=function(url,slashesDenoteHost){let lowerProto,hec,slashes
let rest=url
rest=rest.trim()
if(!slashesDenoteHost&&url.split("#").length===1){const simplePath=simplePathPattern.exec(rest)
if(simplePath){this.pathname=simplePath[1]
if(simplePath[2])this.search=simplePath[2]
return this}}let proto=protocolPattern.exec(rest)
if(proto){proto=proto[0]
lowerProto=proto.toLowerCase()
this.protocol=proto
rest=rest.substr(proto.length)}if(slashesDenoteHost||proto||rest.match(/^\/\/[^@\/]+@[^@\/]+/)){slashes=rest.substr(0,2)==="//"
if(slashes&&!(proto&&hostlessProtocol[proto])){rest=rest.substr(2)
this.slashes=true}}if(!hostlessProtocol[proto]&&(slashes||proto&&!slashedProtocol[proto])){let hostEnd=-1
for(let i=0;i<hostEndingChars.length;i++){hec=rest.indexOf(hostEndingChars[i])
if(hec!==-1&&(hostEnd===-1||hec<hostEnd))hostEnd=hec}let auth,atSign
if(hostEnd===-1)atSign=rest.lastIndexOf("@")
else atSign=rest.lastIndexOf("@",hostEnd)
if(atSign!==-1){auth=rest.slice(0,atSign)
rest=rest.slice(atSign+1)
this.auth=auth}hostEnd=-1
for(let i=0;i<nonHostChars.length;i++){hec=rest.indexOf(nonHostChars[i])
if(hec!==-1&&(hostEnd===-1||hec<hostEnd))hostEnd=hec}if(hostEnd===-1)hostEnd=rest.length
if(rest[hostEnd-1]===":")hostEnd--
const host=rest.slice(0,hostEnd)
rest=rest.slice(hostEnd)
this.parseHost(host)
this.hostname=this.hostname||""
const ipv6Hostname=this.hostname[0]==="["&&this.hostname[this.hostname.length-1]==="]"
if(!ipv6Hostname){const hostparts=this.hostname.split(/\./)
for(let i=0,l=hostparts.length;i<l;i++){const part=hostparts[i]
if(!part)continue
if(!part.match(hostnamePartPattern)){let newpart=""
for(let j=0,k=part.length;j<k;j++)if(part.charCodeAt(j)>127)newpart+="x"
else newpart+=part[j]
if(!newpart.match(hostnamePartPattern)){const validParts=hostparts.slice(0,i)
const notHost=hostparts.slice(i+1)
const bit=part.match(hostnamePartStart)
if(bit){validParts.push(bit[1])
notHost.unshift(bit[2])}if(notHost.length)rest=notHost.join(".")+rest
this.hostname=validParts.join(".")
break}}}}if(this.hostname.length>hostnameMaxLen)this.hostname=""
if(ipv6Hostname)this.hostname=this.hostname.substr(1,this.hostname.length-2)}const hash=rest.indexOf("#")
if(hash!==-1){this.hash=rest.substr(hash)
rest=rest.slice(0,hash)}const qm=rest.indexOf("?")
if(qm!==-1){this.search=rest.substr(qm)
rest=rest.slice(0,qm)}if(rest)this.pathname=rest
if(slashedProtocol[lowerProto]&&this.hostname&&!this.pathname)this.pathname=""
return this}
Url.prototype.parseHost=function(host){let port=portPattern.exec(host)
if(port){port=port[0]
if(port!==":")this.port=port.substr(1)
host=host.substr(0,host.length-port.length)}if(host)this.hostname=host}
exports.decode=decode
exports.encode=encode
exports.format=format
exports.parse=urlParse},8629:module=>{"use strict"
const maxInt=2147483647
const base=36
const tMin=1
const tMax=26
const skew=38
const damp=700
const initialBias=72
const initialN=128
const delimiter="-"
const regexPunycode=/^xn--/
const regexNonASCII=/[^\0-\x7F]/
const regexSeparators=/[\x2E\u3002\uFF0E\uFF61]/g
const errors={overflow:"Overflow: input needs wider integers to process","not-basic":"Illegal input >= 0x80 (not a basic code point)","invalid-input":"Invalid input"}
const baseMinusTMin=base-tMin
const floor=Math.floor
const stringFromCharCode=String.fromCharCode
function error(type){throw new RangeError(errors[type])}function map(array,callback){const result=[]
let length=array.length
while(length--)result[length]=callback(array[length])
return result}function mapDomain(domain,callback){const parts=domain.split("@")
let result=""
if(parts.length>1){result=parts[0]+"@"
domain=parts[1]}domain=domain.replace(regexSeparators,".")
const labels=domain.split(".")
const encoded=map(labels,callback).join(".")
return result+encoded}function ucs2decode(string){const output=[]
let counter=0
const length=string.length
while(counter<length){const value=string.charCodeAt(counter++)
if(value>=55296&&value<=56319&&counter<length){const extra=string.charCodeAt(counter++)
if((extra&64512)==56320)output.push(((value&1023)<<10)+(extra&1023)+65536)
else{output.push(value)
counter--}}else output.push(value)}return output}const ucs2encode=codePoints=>String.fromCodePoint(...codePoints)
const basicToDigit=function(codePoint){if(codePoint>=48&&codePoint<58)return 26+(codePoint-48)
if(codePoint>=65&&codePoint<91)return codePoint-65
if(codePoint>=97&&codePoint<123)return codePoint-97
return base}
const digitToBasic=function(digit,flag){return digit+22+75*(digit<26)-((flag!=0)<<5)}
const adapt=function(delta,numPoints,firstTime){let k=0
delta=firstTime?floor(delta/damp):delta>>1
delta+=floor(delta/numPoints)
for(;delta>baseMinusTMin*tMax>>1;k+=base)delta=floor(delta/baseMinusTMin)
return floor(k+(baseMinusTMin+1)*delta/(delta+skew))}
const decode=function(input){const output=[]
const inputLength=input.length
let i=0
let n=initialN
let bias=initialBias
let basic=input.lastIndexOf(delimiter)
if(basic<0)basic=0
for(let j=0;j<basic;++j){if(input.charCodeAt(j)>=128)error("not-basic")
output.push(input.charCodeAt(j))}for(let index=basic>0?basic+1:0;index<inputLength;){const oldi=i
for(let w=1,k=base;;k+=base){if(index>=inputLength)error("invalid-input")
const digit=basicToDigit(input.charCodeAt(index++))
if(digit>=base)error("invalid-input")
if(digit>floor((maxInt-i)/w))error("overflow")
i+=digit*w
const t=k<=bias?tMin:k>=bias+tMax?tMax:k-bias
if(digit<t)break
const baseMinusT=base-t
if(w>floor(maxInt/baseMinusT))error("overflow")
w*=baseMinusT}const out=output.length+1
bias=adapt(i-oldi,out,oldi==0)
if(floor(i/out)>maxInt-n)error("overflow")
n+=floor(i/out)
i%=out
output.splice(i++,0,n)}return String.fromCodePoint(...output)}
const encode=function(input){const output=[]
input=ucs2decode(input)
const inputLength=input.length
let n=initialN
let delta=0
let bias=initialBias
for(const currentValue of input)if(currentValue<128)output.push(stringFromCharCode(currentValue))
const basicLength=output.length
let handledCPCount=basicLength
if(basicLength)output.push(delimiter)
while(handledCPCount<inputLength){let m=maxInt
for(const currentValue of input)if(currentValue>=n&&currentValue<m)m=currentValue
const handledCPCountPlusOne=handledCPCount+1
if(m-n>floor((maxInt-delta)/handledCPCountPlusOne))error("overflow")
delta+=(m-n)*handledCPCountPlusOne
n=m
for(const currentValue of input){if(currentValue<n&&++delta>maxInt)error("overflow")
if(currentValue===n){let q=delta
for(let k=base;;k+=base){const t=k<=bias?tMin:k>=bias+tMax?tMax:k-bias
if(q<t)break
const qMinusT=q-t
const baseMinusT=base-t
output.push(stringFromCharCode(digitToBasic(t+qMinusT%baseMinusT,0)))
q=floor(qMinusT/baseMinusT)}output.push(stringFromCharCode(digitToBasic(q,0)))
bias=adapt(delta,handledCPCountPlusOne,handledCPCount===basicLength)
delta=0;++handledCPCount}}++delta;++n}return output.join("")}
const toUnicode=function(input){return mapDomain(input,function(string){return regexPunycode.test(string)?decode(string.slice(4).toLowerCase()):string})}
const toASCII=function(input){return mapDomain(input,function(string){return regexNonASCII.test(string)?"xn--"+encode(string):string})}
const punycode={version:"2.3.1",ucs2:{decode:ucs2decode,encode:ucs2encode},decode:decode,encode:encode,toASCII:toASCII,toUnicode:toUnicode}
module.exports=punycode},7241:(__unused_webpack_module,exports)=>{"use strict"
const Any=/[\0-\uD7FF\uE000-\uFFFF]|[\uD800-\uDBFF][\uDC00-\uDFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/
const Cc=/[\0-\x1F\x7F-\x9F]/
const Cf=/[\xAD\u0600-\u0605\u061C\u06DD\u070F\u0890\u0891\u08E2\u180E\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u206F\uFEFF\uFFF9-\uFFFB]|\uD804[\uDCBD\uDCCD]|\uD80D[\uDC30-\uDC3F]|\uD82F[\uDCA0-\uDCA3]|\uD834[\uDD73-\uDD7A]|\uDB40[\uDC01\uDC20-\uDC7F]/
const P=/[!-#%-\*,-\/:;\?@\[-\]_\{\}\xA1\xA7\xAB\xB6\xB7\xBB\xBF\u037E\u0387\u055A-\u055F\u0589\u058A\u05BE\u05C0\u05C3\u05C6\u05F3\u05F4\u0609\u060A\u060C\u060D\u061B\u061D-\u061F\u066A-\u066D\u06D4\u0700-\u070D\u07F7-\u07F9\u0830-\u083E\u085E\u0964\u0965\u0970\u09FD\u0A76\u0AF0\u0C77\u0C84\u0DF4\u0E4F\u0E5A\u0E5B\u0F04-\u0F12\u0F14\u0F3A-\u0F3D\u0F85\u0FD0-\u0FD4\u0FD9\u0FDA\u104A-\u104F\u10FB\u1360-\u1368\u1400\u166E\u169B\u169C\u16EB-\u16ED\u1735\u1736\u17D4-\u17D6\u17D8-\u17DA\u1800-\u180A\u1944\u1945\u1A1E\u1A1F\u1AA0-\u1AA6\u1AA8-\u1AAD\u1B4E\u1B4F\u1B5A-\u1B60\u1B7D-\u1B7F\u1BFC-\u1BFF\u1C3B-\u1C3F\u1C7E\u1C7F\u1CC0-\u1CC7\u1CD3\u2010-\u2027\u2030-\u2043\u2045-\u2051\u2053-\u205E\u207D\u207E\u208D\u208E\u2308-\u230B\u2329\u232A\u2768-\u2775\u27C5\u27C6\u27E6-\u27EF\u2983-\u2998\u29D8-\u29DB\u29FC\u29FD\u2CF9-\u2CFC\u2CFE\u2CFF\u2D70\u2E00-\u2E2E\u2E30-\u2E4F\u2E52-\u2E5D\u3001-\u3003\u3008-\u3011\u3014-\u301F\u3030\u303D\u30A0\u30FB\uA4FE\uA4FF\uA60D-\uA60F\uA673\uA67E\uA6F2-\uA6F7\uA874-\uA877\uA8CE\uA8CF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA95F\uA9C1-\uA9CD\uA9DE\uA9DF\uAA5C-\uAA5F\uAADE\uAADF\uAAF0\uAAF1\uABEB\uFD3E\uFD3F\uFE10-\uFE19\uFE30-\uFE52\uFE54-\uFE61\uFE63\uFE68\uFE6A\uFE6B\uFF01-\uFF03\uFF05-\uFF0A\uFF0C-\uFF0F\uFF1A\uFF1B\uFF1F\uFF20\uFF3B-\uFF3D\uFF3F\uFF5B\uFF5D\uFF5F-\uFF65]|\uD800[\uDD00-\uDD02\uDF9F\uDFD0]|\uD801\uDD6F|\uD802[\uDC57\uDD1F\uDD3F\uDE50-\uDE58\uDE7F\uDEF0-\uDEF6\uDF39-\uDF3F\uDF99-\uDF9C]|\uD803[\uDD6E\uDEAD\uDED0\uDF55-\uDF59\uDF86-\uDF89]|\uD804[\uDC47-\uDC4D\uDCBB\uDCBC\uDCBE-\uDCC1\uDD40-\uDD43\uDD74\uDD75\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDDF\uDE38-\uDE3D\uDEA9\uDFD4\uDFD5\uDFD7\uDFD8]|\uD805[\uDC4B-\uDC4F\uDC5A\uDC5B\uDC5D\uDCC6\uDDC1-\uDDD7\uDE41-\uDE43\uDE60-\uDE6C\uDEB9\uDF3C-\uDF3E]|\uD806[\uDC3B\uDD44-\uDD46\uDDE2\uDE3F-\uDE46\uDE9A-\uDE9C\uDE9E-\uDEA2\uDF00-\uDF09\uDFE1]|\uD807[\uDC41-\uDC45\uDC70\uDC71\uDEF7\uDEF8\uDF43-\uDF4F\uDFFF]|\uD809[\uDC70-\uDC74]|\uD80B[\uDFF1\uDFF2]|\uD81A[\uDE6E\uDE6F\uDEF5\uDF37-\uDF3B\uDF44]|\uD81B[\uDD6D-\uDD6F\uDE97-\uDE9A\uDFE2]|\uD82F\uDC9F|\uD836[\uDE87-\uDE8B]|\uD839\uDDFF|\uD83A[\uDD5E\uDD5F]/
const S=/[\$\+<->\^`\|~\xA2-\xA6\xA8\xA9\xAC\xAE-\xB1\xB4\xB8\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0384\u0385\u03F6\u0482\u058D-\u058F\u0606-\u0608\u060B\u060E\u060F\u06DE\u06E9\u06FD\u06FE\u07F6\u07FE\u07FF\u0888\u09F2\u09F3\u09FA\u09FB\u0AF1\u0B70\u0BF3-\u0BFA\u0C7F\u0D4F\u0D79\u0E3F\u0F01-\u0F03\u0F13\u0F15-\u0F17\u0F1A-\u0F1F\u0F34\u0F36\u0F38\u0FBE-\u0FC5\u0FC7-\u0FCC\u0FCE\u0FCF\u0FD5-\u0FD8\u109E\u109F\u1390-\u1399\u166D\u17DB\u1940\u19DE-\u19FF\u1B61-\u1B6A\u1B74-\u1B7C\u1FBD\u1FBF-\u1FC1\u1FCD-\u1FCF\u1FDD-\u1FDF\u1FED-\u1FEF\u1FFD\u1FFE\u2044\u2052\u207A-\u207C\u208A-\u208C\u20A0-\u20C1\u2100\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F\u218A\u218B\u2190-\u2307\u230C-\u2328\u232B-\u2429\u2440-\u244A\u249C-\u24E9\u2500-\u2767\u2794-\u27C4\u27C7-\u27E5\u27F0-\u2982\u2999-\u29D7\u29DC-\u29FB\u29FE-\u2B73\u2B76-\u2BFF\u2CE5-\u2CEA\u2E50\u2E51\u2E80-\u2E99\u2E9B-\u2EF3\u2F00-\u2FD5\u2FF0-\u2FFF\u3004\u3012\u3013\u3020\u3036\u3037\u303E\u303F\u309B\u309C\u3190\u3191\u3196-\u319F\u31C0-\u31E5\u31EF\u3200-\u321E\u322A-\u3247\u3250\u3260-\u327F\u328A-\u32B0\u32C0-\u33FF\u4DC0-\u4DFF\uA490-\uA4C6\uA700-\uA716\uA720\uA721\uA789\uA78A\uA828-\uA82B\uA836-\uA839\uAA77-\uAA79\uAB5B\uAB6A\uAB6B\uFB29\uFBB2-\uFBD2\uFD40-\uFD4F\uFD90\uFD91\uFDC8-\uFDCF\uFDFC-\uFDFF\uFE62\uFE64-\uFE66\uFE69\uFF04\uFF0B\uFF1C-\uFF1E\uFF3E\uFF40\uFF5C\uFF5E\uFFE0-\uFFE6\uFFE8-\uFFEE\uFFFC\uFFFD]|\uD800[\uDD37-\uDD3F\uDD79-\uDD89\uDD8C-\uDD8E\uDD90-\uDD9C\uDDA0\uDDD0-\uDDFC]|\uD802[\uDC77\uDC78\uDEC8]|\uD803[\uDD8E\uDD8F\uDED1-\uDED8]|\uD805\uDF3F|\uD807[\uDFD5-\uDFF1]|\uD81A[\uDF3C-\uDF3F\uDF45]|\uD82F\uDC9C|\uD833[\uDC00-\uDCEF\uDCFA-\uDCFC\uDD00-\uDEB3\uDEBA-\uDED0\uDEE0-\uDEF0\uDF50-\uDFC3]|\uD834[\uDC00-\uDCF5\uDD00-\uDD26\uDD29-\uDD64\uDD6A-\uDD6C\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDDEA\uDE00-\uDE41\uDE45\uDF00-\uDF56]|\uD835[\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85\uDE86]|\uD838[\uDD4F\uDEFF]|\uD83B[\uDCAC\uDCB0\uDD2E\uDEF0\uDEF1]|\uD83C[\uDC00-\uDC2B\uDC30-\uDC93\uDCA0-\uDCAE\uDCB1-\uDCBF\uDCC1-\uDCCF\uDCD1-\uDCF5\uDD0D-\uDDAD\uDDE6-\uDE02\uDE10-\uDE3B\uDE40-\uDE48\uDE50\uDE51\uDE60-\uDE65\uDF00-\uDFFF]|\uD83D[\uDC00-\uDED8\uDEDC-\uDEEC\uDEF0-\uDEFC\uDF00-\uDFD9\uDFE0-\uDFEB\uDFF0]|\uD83E[\uDC00-\uDC0B\uDC10-\uDC47\uDC50-\uDC59\uDC60-\uDC87\uDC90-\uDCAD\uDCB0-\uDCBB\uDCC0\uDCC1\uDCD0-\uDCD8\uDD00-\uDE57\uDE60-\uDE6D\uDE70-\uDE7C\uDE80-\uDE8A\uDE8E-\uDEC6\uDEC8\uDECD-\uDEDC\uDEDF-\uDEEA\uDEEF-\uDEF8\uDF00-\uDF92\uDF94-\uDFEF\uDFFA]/
const Z=/[ \xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]/
exports.Any=Any
exports.Cc=Cc
exports.Cf=Cf
exports.P=P
exports.S=S
exports.Z=Z},3243:(__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{LJ:()=>mergeTag,OU:()=>CORE_SCHEMA,PH:()=>parseEvents,TX:()=>floatJsonTag,gh:()=>loadAll,hy:()=>EVENT_ID,tB:()=>YAMLException})
var NOT_RESOLVED=Symbol("NOT_RESOLVED")
function defineScalarTag(tagName,options){return{tagName:tagName,nodeKind:"scalar",implicit:options.implicit??false,matchByTagPrefix:options.matchByTagPrefix??false,implicitFirstChars:options.implicitFirstChars??null,resolve:options.resolve,checkPattern:options.checkPattern??(source=>options.resolve(source,false,tagName)!==NOT_RESOLVED),identify:options.identify,represent:options.represent??(data=>String(data)),representTagName:options.representTagName??(()=>tagName)}}function defineSequenceTag(tagName,options){const carrierIsResult=options.finalize===void 0
return{tagName:tagName,nodeKind:"sequence",implicit:false,matchByTagPrefix:options.matchByTagPrefix??false,create:options.create,addItem:options.addItem,finalize:options.finalize??(carrier=>carrier),carrierIsResult:carrierIsResult,identify:options.identify,represent:options.represent??(data=>data),representTagName:options.representTagName??(()=>tagName)}}function defineMappingTag(tagName,options){const carrierIsResult=options.finalize===void 0
return{tagName:tagName,nodeKind:"mapping",implicit:false,matchByTagPrefix:options.matchByTagPrefix??false,create:options.create,addPair:options.addPair,has:options.has,keys:options.keys,get:options.get,finalize:options.finalize??(carrier=>carrier),carrierIsResult:carrierIsResult,identify:options.identify,represent:options.represent??(data=>data),representTagName:options.representTagName??(()=>tagName)}}var strTag=defineScalarTag("tag:yaml.org,2002:str",{resolve:source=>source,identify:data=>typeof data==="string"})
var NULL_VALUES$1=["","~","null","Null","NULL"]
var nullCoreTag=defineScalarTag("tag:yaml.org,2002:null",{implicit:true,implicitFirstChars:["","~","n","N"],resolve:source=>{if(NULL_VALUES$1.indexOf(source)!==-1)return null
return NOT_RESOLVED},identify:object=>object===null,represent:()=>"null"})
var nullJsonTag=defineScalarTag("tag:yaml.org,2002:null",{implicit:true,implicitFirstChars:["n"],resolve:(source,isExplicit)=>{if(source==="null"||isExplicit&&source==="")return null
return NOT_RESOLVED},identify:object=>object===null,represent:()=>"null"})
var NULL_VALUES=["","~","null","Null","NULL"]
var nullYaml11Tag=defineScalarTag("tag:yaml.org,2002:null",{implicit:true,implicitFirstChars:["","~","n","N"],resolve:source=>{if(NULL_VALUES.indexOf(source)!==-1)return null
return NOT_RESOLVED},identify:object=>object===null,represent:()=>"null"})
var TRUE_VALUES$2=["true","True","TRUE"]
var FALSE_VALUES$2=["false","False","FALSE"]
var boolCoreTag=defineScalarTag("tag:yaml.org,2002:bool",{implicit:true,implicitFirstChars:["t","T","f","F"],resolve:source=>{if(TRUE_VALUES$2.indexOf(source)!==-1)return true
if(FALSE_VALUES$2.indexOf(source)!==-1)return false
return NOT_RESOLVED},identify:object=>Object.prototype.toString.call(object)==="[object Boolean]",represent:object=>object?"true":"false"})
var TRUE_VALUES$1=["true"]
var FALSE_VALUES$1=["false"]
var boolJsonTag=defineScalarTag("tag:yaml.org,2002:bool",{implicit:true,implicitFirstChars:["t","f"],resolve:source=>{if(TRUE_VALUES$1.indexOf(source)!==-1)return true
if(FALSE_VALUES$1.indexOf(source)!==-1)return false
return NOT_RESOLVED},identify:object=>Object.prototype.toString.call(object)==="[object Boolean]",represent:object=>object?"true":"false"})
var TRUE_VALUES=["true","True","TRUE","y","Y","yes","Yes","YES","on","On","ON"]
var FALSE_VALUES=["false","False","FALSE","n","N","no","No","NO","off","Off","OFF"]
var boolYaml11Tag=defineScalarTag("tag:yaml.org,2002:bool",{implicit:true,implicitFirstChars:["y","Y","n","N","t","T","f","F","o","O"],resolve:source=>{if(TRUE_VALUES.indexOf(source)!==-1)return true
if(FALSE_VALUES.indexOf(source)!==-1)return false
return NOT_RESOLVED},identify:object=>Object.prototype.toString.call(object)==="[object Boolean]",represent:object=>object?"true":"false"})
var YAML_INTEGER_IMPLICIT_PATTERN$1=new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$")
var YAML_INTEGER_EXPLICIT_PATTERN$1=new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$")
function parseYamlInteger$2(source){let value=source
let sign=1
if(value[0]==="-"||value[0]==="+"){if(value[0]==="-")sign=-1
value=value.slice(1)}if(value.startsWith("0b"))return sign*parseInt(value.slice(2),2)
if(value.startsWith("0o"))return sign*parseInt(value.slice(2),8)
if(value.startsWith("0x"))return sign*parseInt(value.slice(2),16)
return sign*parseInt(value,10)}function checkYamlInteger$2(source){return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source)}function resolveYamlInteger$2(source,isExplicit){if(isExplicit){if(!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source))return NOT_RESOLVED}else if(!checkYamlInteger$2(source))return NOT_RESOLVED
const result=parseYamlInteger$2(source)
return Number.isFinite(result)?result:NOT_RESOLVED}var intCoreTag=defineScalarTag("tag:yaml.org,2002:int",{implicit:true,implicitFirstChars:["-","+",..."0123456789"],resolve:resolveYamlInteger$2,checkPattern:checkYamlInteger$2,identify:object=>Number.isInteger(object)&&!Object.is(object,-0)&&object.toString(10).indexOf("e")<0,represent:object=>object.toString(10)})
var YAML_INTEGER_IMPLICIT_PATTERN=new RegExp("^-?(?:0|[1-9][0-9]*)$")
var YAML_INTEGER_EXPLICIT_PATTERN=new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$")
function parseYamlInteger$1(source){let value=source
let sign=1
if(value[0]==="-"||value[0]==="+"){if(value[0]==="-")sign=-1
value=value.slice(1)}if(value.startsWith("0b"))return sign*parseInt(value.slice(2),2)
if(value.startsWith("0o"))return sign*parseInt(value.slice(2),8)
if(value.startsWith("0x"))return sign*parseInt(value.slice(2),16)
return sign*parseInt(value,10)}function checkYamlInteger$1(source){return YAML_INTEGER_IMPLICIT_PATTERN.test(source)}function resolveYamlInteger$1(source,isExplicit){if(isExplicit){if(!YAML_INTEGER_EXPLICIT_PATTERN.test(source))return NOT_RESOLVED}else if(!checkYamlInteger$1(source))return NOT_RESOLVED
const result=parseYamlInteger$1(source)
return Number.isFinite(result)?result:NOT_RESOLVED}var intJsonTag=defineScalarTag("tag:yaml.org,2002:int",{implicit:true,implicitFirstChars:["-",..."0123456789"],resolve:resolveYamlInteger$1,checkPattern:checkYamlInteger$1,identify:object=>Number.isInteger(object)&&!Object.is(object,-0)&&object.toString(10).indexOf("e")<0,represent:object=>object.toString(10)})
var YAML_INTEGER_PATTERN=new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$")
function parseYamlInteger(source){let value=source.replace(/_/g,"")
let sign=1
if(value[0]==="-"||value[0]==="+"){if(value[0]==="-")sign=-1
value=value.slice(1)}if(value.startsWith("0b"))return sign*parseInt(value.slice(2),2)
if(value.startsWith("0x"))return sign*parseInt(value.slice(2),16)
if(value.includes(":")){let result=0
for(const part of value.split(":"))result=result*60+Number(part)
return sign*result}if(value!=="0"&&value[0]==="0")return sign*parseInt(value,8)
return sign*parseInt(value,10)}function checkYamlInteger(source){return YAML_INTEGER_PATTERN.test(source)}function resolveYamlInteger(source){if(!checkYamlInteger(source))return NOT_RESOLVED
const result=parseYamlInteger(source)
return Number.isFinite(result)?result:NOT_RESOLVED}var intYaml11Tag=defineScalarTag("tag:yaml.org,2002:int",{implicit:true,implicitFirstChars:["-","+",..."0123456789"],resolve:resolveYamlInteger,checkPattern:checkYamlInteger,identify:object=>Number.isInteger(object)&&!Object.is(object,-0)&&object.toString(10).indexOf("e")<0,represent:object=>object.toString(10)})
var YAML_FLOAT_PATTERN$1=new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
var YAML_FLOAT_SPECIAL_PATTERN$1=new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
function checkYamlFloat$2(source){return YAML_FLOAT_PATTERN$1.test(source)}function resolveYamlFloat$2(source){if(!checkYamlFloat$2(source))return NOT_RESOLVED
let value=source.toLowerCase()
const sign=value[0]==="-"?-1:1
if("+-".includes(value[0]))value=value.slice(1)
if(value===".inf")return sign===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY
if(value===".nan")return NaN
const result=sign*parseFloat(value)
if(Number.isFinite(result)||YAML_FLOAT_SPECIAL_PATTERN$1.test(source))return result
return NOT_RESOLVED}function representYamlFloat$2(object){if(isNaN(object))return".nan"
if(object===Number.POSITIVE_INFINITY)return".inf"
if(object===Number.NEGATIVE_INFINITY)return"-.inf"
if(Object.is(object,-0))return"-0.0"
const result=object.toString(10)
return/^[-+]?[0-9]+e/.test(result)?result.replace("e",".e"):result}var floatCoreTag=defineScalarTag("tag:yaml.org,2002:float",{implicit:true,implicitFirstChars:["-","+",".",..."0123456789"],resolve:resolveYamlFloat$2,checkPattern:checkYamlFloat$2,identify:object=>typeof object==="number"&&(!Number.isInteger(object)||Object.is(object,-0)||object.toString(10).indexOf("e")>=0),represent:representYamlFloat$2})
var YAML_FLOAT_IMPLICIT_PATTERN=new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$")
var YAML_FLOAT_EXPLICIT_PATTERN=new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
function checkYamlFloat$1(source){return YAML_FLOAT_IMPLICIT_PATTERN.test(source)}function resolveYamlFloat$1(source,isExplicit){if(isExplicit){if(!YAML_FLOAT_EXPLICIT_PATTERN.test(source))return NOT_RESOLVED
let value=source.toLowerCase()
const sign=value[0]==="-"?-1:1
if("+-".includes(value[0]))value=value.slice(1)
if(value===".inf")return sign===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY
if(value===".nan")return NaN
const result=sign*parseFloat(value)
return Number.isFinite(result)?result:NOT_RESOLVED}if(!checkYamlFloat$1(source))return NOT_RESOLVED
const result=Number(source)
if(Number.isFinite(result))return result
return NOT_RESOLVED}function representYamlFloat$1(object){if(isNaN(object))return".nan"
if(object===Number.POSITIVE_INFINITY)return".inf"
if(object===Number.NEGATIVE_INFINITY)return"-.inf"
if(Object.is(object,-0))return"-0.0"
const result=object.toString(10)
return/^[-+]?[0-9]+e/.test(result)?result.replace("e",".e"):result}var floatJsonTag=defineScalarTag("tag:yaml.org,2002:float",{implicit:true,implicitFirstChars:["-",..."0123456789"],resolve:resolveYamlFloat$1,checkPattern:checkYamlFloat$1,identify:object=>typeof object==="number"&&(!Number.isInteger(object)||Object.is(object,-0)||object.toString(10).indexOf("e")>=0),represent:representYamlFloat$1})
var YAML_FLOAT_PATTERN=new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
var YAML_FLOAT_SPECIAL_PATTERN=new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
function checkYamlFloat(source){return YAML_FLOAT_PATTERN.test(source)}function resolveYamlFloat(source){if(!checkYamlFloat(source))return NOT_RESOLVED
let value=source.toLowerCase().replace(/_/g,"")
const sign=value[0]==="-"?-1:1
if("+-".includes(value[0]))value=value.slice(1)
if(value===".inf")return sign===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY
if(value===".nan")return NaN
let result=0
if(value.includes(":")){for(const part of value.split(":"))result=result*60+Number(part)
result*=sign}else result=sign*parseFloat(value)
if(Number.isFinite(result)||YAML_FLOAT_SPECIAL_PATTERN.test(source))return result
return NOT_RESOLVED}function representYamlFloat(object){if(isNaN(object))return".nan"
if(object===Number.POSITIVE_INFINITY)return".inf"
if(object===Number.NEGATIVE_INFINITY)return"-.inf"
if(Object.is(object,-0))return"-0.0"
const result=object.toString(10)
return/^[-+]?[0-9]+e/.test(result)?result.replace("e",".e"):result}var floatYaml11Tag=defineScalarTag("tag:yaml.org,2002:float",{implicit:true,implicitFirstChars:["-","+",".",..."0123456789"],resolve:resolveYamlFloat,checkPattern:checkYamlFloat,identify:object=>typeof object==="number"&&(!Number.isInteger(object)||Object.is(object,-0)||object.toString(10).indexOf("e")>=0),represent:representYamlFloat})
var mergeTag=defineScalarTag("tag:yaml.org,2002:merge",{implicit:true,implicitFirstChars:["<"],resolve:(source,isExplicit)=>{if(source==="<<"||isExplicit&&source==="")return"<<"
return NOT_RESOLVED},identify:()=>false})
var BASE64_PATTERN=/^[A-Za-z0-9+/]*={0,2}$/
function resolveYamlBinary(source){const input=source.replace(/\s/g,"")
if(input.length%4!==0||!BASE64_PATTERN.test(input))return NOT_RESOLVED
const binary=atob(input)
const result=new Uint8Array(binary.length)
for(let index=0;index<binary.length;index++)result[index]=binary.charCodeAt(index)
return result}function representYamlBinary(object){let binary=""
for(let index=0;index<object.length;index++)binary+=String.fromCharCode(object[index])
return btoa(binary)}var binaryTag=defineScalarTag("tag:yaml.org,2002:binary",{resolve:resolveYamlBinary,identify:object=>Object.prototype.toString.call(object)==="[object Uint8Array]",represent:representYamlBinary})
var YAML_DATE_REGEXP=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$")
var YAML_TIMESTAMP_REGEXP=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$")
function makeUtcDate(year,month,day,hour=0,minute=0,second=0,fraction=0){const date=new Date(Date.UTC(year,month,day,hour,minute,second,fraction))
date.setUTCFullYear(year,month,day)
return date}function checkYamlTimestamp(source){return YAML_DATE_REGEXP.test(source)||YAML_TIMESTAMP_REGEXP.test(source)}function resolveYamlTimestamp(source){let match=YAML_DATE_REGEXP.exec(source)
if(match===null)match=YAML_TIMESTAMP_REGEXP.exec(source)
if(match===null)return NOT_RESOLVED
const year=+match[1]
const month=+match[2]-1
const day=+match[3]
if(!match[4]){const date=makeUtcDate(year,month,day)
if(date.getUTCFullYear()!==year||date.getUTCMonth()!==month||date.getUTCDate()!==day)return NOT_RESOLVED
return date}const hour=+match[4]
const minute=+match[5]
const second=+match[6]
let fraction=0
if(hour>23||minute>59||second>59)return NOT_RESOLVED
if(match[7]){let value=match[7].slice(0,3)
while(value.length<3)value+="0"
fraction=+value}const date=makeUtcDate(year,month,day,hour,minute,second,fraction)
if(date.getUTCFullYear()!==year||date.getUTCMonth()!==month||date.getUTCDate()!==day)return NOT_RESOLVED
if(match[9]){const offsetHour=+match[10]
const offsetMinute=+(match[11]||0)
if(offsetHour>23||offsetMinute>59)return NOT_RESOLVED
const offset=(offsetHour*60+offsetMinute)*6e4
date.setTime(date.getTime()-(match[9]==="-"?-offset:offset))}return date}var timestampTag=defineScalarTag("tag:yaml.org,2002:timestamp",{implicit:true,implicitFirstChars:[..."0123456789"],resolve:resolveYamlTimestamp,checkPattern:checkYamlTimestamp,identify:object=>object instanceof Date,represent:object=>object.toISOString()})
var seqTag=defineSequenceTag("tag:yaml.org,2002:seq",{create:()=>[],addItem:(container,item)=>{container.push(item)},identify:Array.isArray})
function isPlainObject(data){if(data===null||typeof data!=="object"||Array.isArray(data))return false
const prototype=Object.getPrototypeOf(data)
return prototype===null||prototype===Object.prototype}function pick(object,keys){const result={}
for(const key of keys)if(object[key]!==void 0)result[key]=object[key]
return result}var omapTag=defineSequenceTag("tag:yaml.org,2002:omap",{create:()=>({list:[],seen:new Set}),addItem:(carrier,item)=>{let key
if(item instanceof Map){if(item.size!==1)return"cannot resolve an ordered map item"
key=item.keys().next().value}else if(isPlainObject(item)){const itemKeys=Object.keys(item)
if(itemKeys.length!==1)return"cannot resolve an ordered map item"
key=itemKeys[0]}else return"cannot resolve an ordered map item"
if(carrier.seen.has(key))return"duplicate key in ordered map"
carrier.seen.add(key)
carrier.list.push(item)
return""},finalize:carrier=>carrier.list,identify:()=>false})
var pairsTag=defineSequenceTag("tag:yaml.org,2002:pairs",{create:()=>[],addItem:(container,item)=>{if(item instanceof Map){if(item.size!==1)return"cannot resolve a pairs item"
container.push(item.entries().next().value)
return""}if(Object.prototype.toString.call(item)!=="[object Object]")return"cannot resolve a pairs item"
const object=item
const keys=Object.keys(object)
if(keys.length!==1)return"cannot resolve a pairs item"
container.push([keys[0],object[keys[0]]])
return""},identify:()=>false})
var mapTag=defineMappingTag("tag:yaml.org,2002:map",{create:()=>({}),identify:isPlainObject,represent:o=>{const map=new Map
for(const key of Object.keys(o))map.set(key,o[key])
return map},addPair:(container,key,value)=>{if(key!==null&&typeof key==="object")return"object-based map does not support complex keys"
const normalizedKey=String(key)
if(normalizedKey==="__proto__")Object.defineProperty(container,normalizedKey,{value:value,enumerable:true,configurable:true,writable:true})
else container[normalizedKey]=value
return""},has:(container,key)=>{if(key!==null&&typeof key==="object")return false
return Object.prototype.hasOwnProperty.call(container,String(key))},keys:container=>Object.keys(container),get:(container,key)=>{const normalizedKey=String(key)
if(!Object.prototype.hasOwnProperty.call(container,normalizedKey))return null
return container[normalizedKey]}})
var setTag=defineMappingTag("tag:yaml.org,2002:set",{create:()=>new Set,identify:data=>data instanceof Set,represent:data=>{const map=new Map
for(const key of data)map.set(key,null)
return map},addPair:(container,key,value)=>{if(value!==null)return"cannot resolve a set item"
container.add(key)
return""},has:(container,key)=>container.has(key),keys:container=>container.keys(),get:()=>null})
function createTagDefinitionMap(){return{scalar:Object.create(null),sequence:Object.create(null),mapping:Object.create(null)}}function createTagDefinitionListMap(){return{scalar:[],sequence:[],mapping:[]}}function compileTags(tags){const result=[]
for(const tag of tags){let index=result.length
for(let previousIndex=0;previousIndex<result.length;previousIndex++){const previous=result[previousIndex]
if(previous.nodeKind===tag.nodeKind&&previous.tagName===tag.tagName&&previous.matchByTagPrefix===tag.matchByTagPrefix){index=previousIndex
break}}result[index]=tag}return result}var Schema=class Schema{tags
implicitScalarTags
implicitScalarByFirstChar
implicitScalarAnyFirstChar
defaultScalarTag
defaultSequenceTag
defaultMappingTag
exact
prefix
constructor(tags){const compiledTags=compileTags(tags)
const implicitScalarTags=[]
const exact=createTagDefinitionMap()
const prefix=createTagDefinitionListMap()
for(const tag of compiledTags){if(tag.nodeKind==="scalar"&&tag.implicit){if(tag.matchByTagPrefix)throw new Error("Implicit scalar tags cannot match by tag prefix")
implicitScalarTags.push(tag)}switch(tag.nodeKind){case"scalar":if(tag.matchByTagPrefix)prefix.scalar.push(tag)
else exact.scalar[tag.tagName]=tag
break
case"sequence":if(tag.matchByTagPrefix)prefix.sequence.push(tag)
else exact.sequence[tag.tagName]=tag
break
case"mapping":if(tag.matchByTagPrefix)prefix.mapping.push(tag)
else exact.mapping[tag.tagName]=tag}}const implicitScalarAnyFirstChar=implicitScalarTags.filter(tag=>tag.implicitFirstChars===null)
const keys=new Set
for(const tag of implicitScalarTags)if(tag.implicitFirstChars!==null)for(const key of tag.implicitFirstChars)keys.add(key)
const implicitScalarByFirstChar=new Map
for(const key of keys)implicitScalarByFirstChar.set(key,implicitScalarTags.filter(tag=>tag.implicitFirstChars===null||tag.implicitFirstChars.indexOf(key)!==-1))
const defaultScalarTag=exact.scalar["tag:yaml.org,2002:str"]
if(!defaultScalarTag)throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)")
this.tags=compiledTags
this.implicitScalarTags=implicitScalarTags
this.implicitScalarByFirstChar=implicitScalarByFirstChar
this.implicitScalarAnyFirstChar=implicitScalarAnyFirstChar
this.defaultScalarTag=defaultScalarTag
this.defaultSequenceTag=exact.sequence["tag:yaml.org,2002:seq"]
this.defaultMappingTag=exact.mapping["tag:yaml.org,2002:map"]
this.exact=exact
this.prefix=prefix}lookupScalarTag(tagName){const exactTag=this.exact.scalar[tagName]
if(exactTag)return exactTag
for(const tag of this.prefix.scalar)if(tagName.startsWith(tag.tagName))return tag}lookupSequenceTag(tagName){const exactTag=this.exact.sequence[tagName]
if(exactTag)return exactTag
for(const tag of this.prefix.sequence)if(tagName.startsWith(tag.tagName))return tag}lookupMappingTag(tagName){const exactTag=this.exact.mapping[tagName]
if(exactTag)return exactTag
for(const tag of this.prefix.mapping)if(tagName.startsWith(tag.tagName))return tag}resolveImplicitScalarTag(source){const candidates=this.implicitScalarByFirstChar.get(source.charAt(0))??this.implicitScalarAnyFirstChar
for(const tag of candidates){const value=tag.resolve(source,false,tag.tagName)
if(value!==NOT_RESOLVED)return{value:value,tag:tag}}const tag=this.defaultScalarTag
return{value:tag.resolve(source,false,tag.tagName),tag:tag}}checkImplicitScalarTag(source){const candidates=this.implicitScalarByFirstChar.get(source.charAt(0))??this.implicitScalarAnyFirstChar
for(const tag of candidates)if(tag.checkPattern(source))return tag
return this.defaultScalarTag}withTags(...tags){let flatTags=[]
for(const tag of tags)flatTags=flatTags.concat(tag)
return new Schema([...this.tags,...flatTags])}}
var FAILSAFE_SCHEMA=new Schema([strTag,seqTag,mapTag])
new Schema([...FAILSAFE_SCHEMA.tags,nullJsonTag,boolJsonTag,intJsonTag,floatJsonTag])
var CORE_SCHEMA=new Schema([...FAILSAFE_SCHEMA.tags,nullCoreTag,boolCoreTag,intCoreTag,floatCoreTag])
var YAML11_SCHEMA=new Schema([...FAILSAFE_SCHEMA.tags,nullYaml11Tag,boolYaml11Tag,intYaml11Tag,floatYaml11Tag,timestampTag,mergeTag,binaryTag,omapTag,pairsTag,setTag])
YAML11_SCHEMA.withTags({...intYaml11Tag,checkPattern:source=>intYaml11Tag.checkPattern(source)||intCoreTag.checkPattern(source)},{...floatYaml11Tag,checkPattern:source=>floatYaml11Tag.checkPattern(source)||floatCoreTag.checkPattern(source)})
defineMappingTag("tag:yaml.org,2002:map",{create:()=>new Map,addPair:(container,key,value)=>{container.set(key,value)
return""},has:(container,key)=>container.has(key),keys:container=>container.keys(),get:(container,key)=>container.get(key),identify:data=>data instanceof Map||isPlainObject(data),represent:data=>{if(data instanceof Map)return data
const map=new Map
const obj=data
for(const key of Object.keys(obj))map.set(key,obj[key])
return map}})
var MAX_SEQ_KEY_ITEMS=20
var MAX_SEQ_KEY_LENGTH=256
function normalizeKey(key){if(Array.isArray(key)){let result=""
for(let index=0;index<key.length;index++){if(index===MAX_SEQ_KEY_ITEMS||result.length===MAX_SEQ_KEY_LENGTH)return result+"..."
let item=key[index]
if(Array.isArray(item))return null
if(index>0)result+=","
const remaining=MAX_SEQ_KEY_LENGTH-result.length
if(item===null||item===void 0)item=""
else if(typeof item==="object"){const cls=Object.prototype.toString.call(item)
if(cls==="[object Object]")item="[object Object]"
else if(cls==="[object Uint8Array]")item="[Binary]"}const part=String(item)
if(part.length>remaining)return result+part.slice(0,remaining)+"..."
result+=part}return result}if(typeof key==="object"&&key!==null){const cls=Object.prototype.toString.call(key)
if(cls==="[object Object]")return"[object Object]"
if(cls==="[object Uint8Array]")return null}return String(key)}defineMappingTag("tag:yaml.org,2002:map",{create:()=>({}),identify:isPlainObject,represent:o=>{const map=new Map
for(const key of Object.keys(o))map.set(key,o[key])
return map},addPair:(container,key,value)=>{const normalizedKey=normalizeKey(key)
if(normalizedKey===null)return Array.isArray(key)?"nested arrays are not supported inside keys":"binary keys are not supported"
if(normalizedKey==="__proto__")Object.defineProperty(container,normalizedKey,{value:value,enumerable:true,configurable:true,writable:true})
else container[normalizedKey]=value
return""},has:(container,key)=>{const normalizedKey=normalizeKey(key)
return normalizedKey!==null&&Object.prototype.hasOwnProperty.call(container,normalizedKey)},keys:container=>Object.keys(container),get:(container,key)=>{const normalizedKey=String(key)
if(!Object.prototype.hasOwnProperty.call(container,normalizedKey))return null
return container[normalizedKey]}})
var DEFAULT_SNIPPET_OPTIONS={maxLength:79,indent:1,linesBefore:3,linesAfter:2}
function getLine(buffer,lineStart,lineEnd,position,maxLineLength){let head=""
let tail=""
const maxHalfLength=Math.floor(maxLineLength/2)-1
if(position-lineStart>maxHalfLength){head=" ... "
lineStart=position-maxHalfLength+head.length}if(lineEnd-position>maxHalfLength){tail=" ..."
lineEnd=position+maxHalfLength-tail.length}return{str:head+buffer.slice(lineStart,lineEnd).replace(/\t/g,"\u2192")+tail,pos:position-lineStart+head.length}}function padStart(string,max){return" ".repeat(Math.max(max-string.length,0))+string}function makeSnippet(mark,options){if(!mark.buffer)return null
const opts={...DEFAULT_SNIPPET_OPTIONS,...options}
const re=/\r?\n|\r|\0/g
const lineStarts=[0]
const lineEnds=[]
let match
let foundLineNo=-1
while(match=re.exec(mark.buffer)){lineEnds.push(match.index)
lineStarts.push(match.index+match[0].length)
if(mark.position<=match.index&&foundLineNo<0)foundLineNo=lineStarts.length-2}if(foundLineNo<0)foundLineNo=lineStarts.length-1
let result=""
const lineNoLength=Math.min(mark.line+opts.linesAfter,lineEnds.length).toString().length
const maxLineLength=opts.maxLength-(opts.indent+lineNoLength+3)
for(let i=1;i<=opts.linesBefore;i++){if(foundLineNo-i<0)break
const line=getLine(mark.buffer,lineStarts[foundLineNo-i],lineEnds[foundLineNo-i],mark.position-(lineStarts[foundLineNo]-lineStarts[foundLineNo-i]),maxLineLength)
result=`${" ".repeat(opts.indent)}${padStart((mark.line-i+1).toString(),lineNoLength)} | ${line.str}\n${result}`}const line=getLine(mark.buffer,lineStarts[foundLineNo],lineEnds[foundLineNo],mark.position,maxLineLength)
result+=`${" ".repeat(opts.indent)}${padStart((mark.line+1).toString(),lineNoLength)} | ${line.str}\n`
result+=`${"-".repeat(opts.indent+lineNoLength+3+line.pos)}^\n`
for(let i=1;i<=opts.linesAfter;i++){if(foundLineNo+i>=lineEnds.length)break
const line=getLine(mark.buffer,lineStarts[foundLineNo+i],lineEnds[foundLineNo+i],mark.position-(lineStarts[foundLineNo]-lineStarts[foundLineNo+i]),maxLineLength)
result+=`${" ".repeat(opts.indent)}${padStart((mark.line+i+1).toString(),lineNoLength)} | ${line.str}\n`}return result.replace(/\n$/,"")}function formatError(exception,compact){let where=""
if(!exception.mark)return exception.reason
if(exception.mark.name)where+=`in "${exception.mark.name}" `
where+=`(${exception.mark.line+1}:${exception.mark.column+1})`
if(!compact&&exception.mark.snippet)where+=`\n\n${exception.mark.snippet}`
return`${exception.reason} ${where}`}var YAMLException=class YAMLException extends Error{reason
mark
constructor(reason,mark){super()
this.name="YAMLException"
this.reason=reason
this.mark=mark
this.message=formatError(this,false)
if(Error.captureStackTrace)Error.captureStackTrace(this,this.constructor)}toString(compact){return`${this.name}: ${formatError(this,compact)}`}static throwAt(source,position,message,filename=""){let line=0
let lineStart=0
for(let index=0;index<position;index++){const ch=source.charCodeAt(index)
if(ch===10){line++
lineStart=index+1}else if(ch===13){line++
if(source.charCodeAt(index+1)===10)index++
lineStart=index+1}}const mark={name:filename,buffer:source,position:position,line:line,column:position-lineStart}
mark.snippet=makeSnippet(mark)
throw new YAMLException(message,mark)}}
var EVENT_ID={DOCUMENT:1,SEQUENCE:2,MAPPING:3,SCALAR:4,ALIAS:5,POP:6}
var SCALAR_STYLE={PLAIN:1,SINGLE_QUOTED:2,DOUBLE_QUOTED:3,LITERAL_BLOCK:4,FOLDED_BLOCK:5}
var COLLECTION_STYLE={BLOCK:1,FLOW:2}
var CHOMPING_MODE={CLIP:1,STRIP:2,KEEP:3}
var NO_RANGE$3=-1
function simpleEscapeSequence(c){switch(c){case 48:return"\0"
case 97:return"\x07"
case 98:return"\b"
case 116:return"\t"
case 9:return"\t"
case 110:return"\n"
case 118:return"\v"
case 102:return"\f"
case 114:return"\r"
case 101:return"\x1b"
case 32:return" "
case 34:return'"'
case 47:return"/"
case 92:return"\\"
case 78:return"\x85"
case 95:return"\xa0"
case 76:return"\u2028"
case 80:return"\u2029"
default:return""}}var simpleEscapeCheck=new Array(256)
var simpleEscapeMap=new Array(256)
for(let i=0;i<256;i++){simpleEscapeCheck[i]=simpleEscapeSequence(i)?1:0
simpleEscapeMap[i]=simpleEscapeSequence(i)}function charFromCodepoint(c){if(c<=65535)return String.fromCharCode(c)
return String.fromCharCode((c-65536>>10)+55296,(c-65536&1023)+56320)}function fromHexCode$1(c){if(c>=48&&c<=57)return c-48
return(c|32)-97+10}function escapedHexLen$1(c){if(c===120)return 2
if(c===117)return 4
return 8}function skipFoldedBreaks(input,position,end){let breaks=0
while(position<end){const ch=input.charCodeAt(position)
if(ch===10){breaks++
position++}else if(ch===13){breaks++
position++
if(input.charCodeAt(position)===10)position++}else if(ch===32||ch===9)position++
else break}return{position:position,breaks:breaks}}function foldedBreaks(count){if(count===1)return" "
return"\n".repeat(count-1)}function getPlainValue(input,start,end){let result=""
let position=start
let captureStart=start
let captureEnd=start
while(position<end){const ch=input.charCodeAt(position)
if(ch===10||ch===13){result+=input.slice(captureStart,captureEnd)
const fold=skipFoldedBreaks(input,position,end)
result+=foldedBreaks(fold.breaks)
position=captureStart=captureEnd=fold.position}else{position++
if(ch!==32&&ch!==9)captureEnd=position}}return result+input.slice(captureStart,captureEnd)}function getSingleQuotedValue(input,start,end){let result=""
let position=start
let captureStart=start
let captureEnd=start
while(position<end){const ch=input.charCodeAt(position)
if(ch===39){result+=input.slice(captureStart,position)+"'"
position+=2
captureStart=captureEnd=position}else if(ch===10||ch===13){result+=input.slice(captureStart,captureEnd)
const fold=skipFoldedBreaks(input,position,end)
result+=foldedBreaks(fold.breaks)
position=captureStart=captureEnd=fold.position}else{position++
if(ch!==32&&ch!==9)captureEnd=position}}return result+input.slice(captureStart,end)}function getDoubleQuotedValue(input,start,end){let result=""
let position=start
let captureStart=start
let captureEnd=start
while(position<end){const ch=input.charCodeAt(position)
if(ch===92){result+=input.slice(captureStart,position)
position++
const escaped=input.charCodeAt(position)
if(escaped===10||escaped===13)position=skipFoldedBreaks(input,position,end).position
else if(escaped<256&&simpleEscapeCheck[escaped]){result+=simpleEscapeMap[escaped]
position++}else{let hexLength=escapedHexLen$1(escaped)
let hexResult=0
for(;hexLength>0;hexLength--){position++
const digit=fromHexCode$1(input.charCodeAt(position))
hexResult=(hexResult<<4)+digit}result+=charFromCodepoint(hexResult)
position++}captureStart=captureEnd=position}else if(ch===10||ch===13){result+=input.slice(captureStart,captureEnd)
const fold=skipFoldedBreaks(input,position,end)
result+=foldedBreaks(fold.breaks)
position=captureStart=captureEnd=fold.position}else{position++
if(ch!==32&&ch!==9)captureEnd=position}}return result+input.slice(captureStart,end)}function getBlockValue(input,start,end,indent,chomping,folded){const textIndent=indent<0?0:indent
const region=input.slice(start,end).replace(/\r\n?/g,"\n")
const lines=region===""?[]:(region.endsWith("\n")?region.slice(0,-1):region).split("\n")
let result=""
let didReadContent=false
let emptyLines=0
let atMoreIndented=false
for(const line of lines){let column=0
while(column<textIndent&&line.charCodeAt(column)===32)column++
if(indent<0||column>=line.length){emptyLines++
continue}const content=line.slice(textIndent)
const first=content.charCodeAt(0)
if(folded)if(first===32||first===9){atMoreIndented=true
result+="\n".repeat(didReadContent?1+emptyLines:emptyLines)}else if(atMoreIndented){atMoreIndented=false
result+="\n".repeat(emptyLines+1)}else if(emptyLines===0){if(didReadContent)result+=" "}else result+="\n".repeat(emptyLines)
else result+="\n".repeat(didReadContent?1+emptyLines:emptyLines)
result+=content
didReadContent=true
emptyLines=0}if(chomping===CHOMPING_MODE.KEEP)result+="\n".repeat(didReadContent?1+emptyLines:emptyLines)
else if(chomping!==CHOMPING_MODE.STRIP)if(didReadContent)result+="\n"
return result}function getScalarValue(input,scalar){if(scalar.valueStart===NO_RANGE$3)return""
const{valueStart:valueStart,valueEnd:valueEnd}=scalar
if(scalar.fast)return input.slice(valueStart,valueEnd)
switch(scalar.style){case SCALAR_STYLE.SINGLE_QUOTED:return getSingleQuotedValue(input,valueStart,valueEnd)
case SCALAR_STYLE.DOUBLE_QUOTED:return getDoubleQuotedValue(input,valueStart,valueEnd)
case SCALAR_STYLE.LITERAL_BLOCK:return getBlockValue(input,valueStart,valueEnd,scalar.indent,scalar.chomping,false)
case SCALAR_STYLE.FOLDED_BLOCK:return getBlockValue(input,valueStart,valueEnd,scalar.indent,scalar.chomping,true)
default:return getPlainValue(input,valueStart,valueEnd)}}var DEFAULT_TAG_HANDLERS=Object.assign(Object.create(null),{"!":"!","!!":"tag:yaml.org,2002:"})
function tagPercentDecode(source){let result=""
let index=0
while(index<source.length){if(source.charCodeAt(index)!==37){result+=source[index++]
continue}let ch=parseInt(source.slice(index+1,index+3),16)
index+=3
if(ch>=192){let remaining=ch<224?1:ch<240?2:3
ch&=(1<<6-remaining)-1
while(remaining-- >0){ch=ch<<6|parseInt(source.slice(index+1,index+3),16)&63
index+=3}}if(ch<65536)result+=String.fromCharCode(ch)
else{ch-=65536
result+=String.fromCharCode(55296|ch>>10,56320|ch&1023)}}return result}function tagNameFull(rawTag,tagHandlers){if(rawTag.startsWith("!<")&&rawTag.endsWith(">"))return tagPercentDecode(rawTag.slice(2,-1))
const handleEnd=rawTag.indexOf("!",1)
const handle=handleEnd===-1?"!":rawTag.slice(0,handleEnd+1)
return tagPercentDecode(tagHandlers?.[handle]??DEFAULT_TAG_HANDLERS[handle]??handle)+tagPercentDecode(rawTag.slice(handle.length))}var NO_RANGE$2=-1
var MERGE_TAG_NAME="tag:yaml.org,2002:merge"
var DEFAULT_CONSTRUCTOR_OPTIONS={filename:"",schema:CORE_SCHEMA,json:false,maxTotalMergeKeys:1e4,maxAliases:-1}
function eventPosition$1(event){if("tagStart"in event&&event.tagStart!==NO_RANGE$2)return event.tagStart
if("anchorStart"in event&&event.anchorStart!==NO_RANGE$2)return event.anchorStart
if("valueStart"in event&&event.valueStart!==NO_RANGE$2)return event.valueStart
if("start"in event)return event.start
return 0}function throwError$1(state,message){YAMLException.throwAt(state.source,state.position,message,state.filename)}function finalizeCollection(state,position,tag,carrier){try{return tag.finalize(carrier)}catch(error){if(error instanceof YAMLException)throw error
YAMLException.throwAt(state.source,position,error instanceof Error?error.message:String(error),state.filename)}}function constructScalar(state,event){const source=getScalarValue(state.source,event)
const rawTag=event.tagStart===NO_RANGE$2?"":state.source.slice(event.tagStart,event.tagEnd)
const strTag=state.schema.defaultScalarTag
if(rawTag!==""){if(rawTag==="!")return{value:source,tag:strTag}
const tagName=tagNameFull(rawTag,state.tagHandlers)
const scalarTag=state.schema.lookupScalarTag(tagName)
if(scalarTag){const result=scalarTag.resolve(source,true,tagName)
if(result===NOT_RESOLVED)throwError$1(state,`cannot resolve a node with !<${tagName}> explicit tag`)
return{value:result,tag:scalarTag}}const collectionTagDef=state.schema.lookupMappingTag(tagName)??state.schema.lookupSequenceTag(tagName)
if(collectionTagDef){if(source!=="")throwError$1(state,`cannot resolve a node with !<${tagName}> explicit tag`)
const carrier=collectionTagDef.create(tagName)
return{value:collectionTagDef.carrierIsResult?carrier:finalizeCollection(state,state.position,collectionTagDef,carrier),tag:collectionTagDef}}throwError$1(state,`unknown scalar tag !<${tagName}>`)}if(event.style===SCALAR_STYLE.PLAIN)return state.schema.resolveImplicitScalarTag(source)
return{value:strTag.resolve(source,false,strTag.tagName),tag:strTag}}function collectionTagName(state,event,defaultTagName){const rawTag=event.tagStart===NO_RANGE$2?"":state.source.slice(event.tagStart,event.tagEnd)
return rawTag===""||rawTag==="!"?defaultTagName:tagNameFull(rawTag,state.tagHandlers)}function isMappingTag(tag){return tag.nodeKind==="mapping"}function chargeMergeWork(state){state.totalMergeKeys++
if(state.maxTotalMergeKeys!==-1&&state.totalMergeKeys>state.maxTotalMergeKeys)throwError$1(state,`merge keys exceeded maxTotalMergeKeys (${state.maxTotalMergeKeys})`)}function mergeKeys(state,frame,source,sourceTag){chargeMergeWork(state)
for(const sourceKey of sourceTag.keys(source)){chargeMergeWork(state)
if(frame.tag.has(frame.value,sourceKey))continue
const err=frame.tag.addPair(frame.value,sourceKey,sourceTag.get(source,sourceKey))
if(err)throwError$1(state,err)
frame.overridable??=new Set
frame.overridable.add(sourceKey)}}function mergeSource(state,frame,source,sourceTag){state.position=frame.keyPosition
if(isMappingTag(sourceTag))mergeKeys(state,frame,source,sourceTag)
else if(sourceTag.nodeKind==="sequence"&&Array.isArray(source)){if(source.length>100)throwError$1(state,"abnormal merge sequence size")
for(const element of source){const elementTag=state.nodeTags.get(element)
if(!elementTag)throwError$1(state,"cannot merge mappings; the provided source object is unacceptable")
mergeKeys(state,frame,element,elementTag)}}else throwError$1(state,"cannot merge mappings; the provided source object is unacceptable")}function addMappingValue(state,frame,key,value,tag){state.position=frame.keyPosition
if(frame.keyIsMerge){mergeSource(state,frame,value,tag)
return}if(!state.json&&frame.tag.has(frame.value,key)&&!frame.overridable?.has(key))throwError$1(state,"duplicated mapping key")
const err=frame.tag.addPair(frame.value,key,value)
if(err)throwError$1(state,err)
frame.overridable?.delete(key)}function addValue(state,value,tag){const frame=state.frames[state.frames.length-1]
if(frame.kind==="document"){frame.value=value
frame.hasValue=true}else if(frame.kind==="sequence"){if(isMappingTag(tag))state.nodeTags.set(value,tag)
const err=frame.tag.addItem(frame.value,value,frame.index++)
if(err)throwError$1(state,err)}else if(frame.hasKey){const key=frame.key
frame.key=void 0
frame.hasKey=false
addMappingValue(state,frame,key,value,tag)}else{frame.key=value
frame.keyPosition=state.position
frame.hasKey=true
frame.keyIsMerge=tag.tagName===MERGE_TAG_NAME}}function storeAnchor(state,event,value,tag,isValueFinal){if(event.anchorStart!==NO_RANGE$2){const anchor={value:value,tag:tag,isValueFinal:isValueFinal}
state.anchors.set(state.source.slice(event.anchorStart,event.anchorEnd),anchor)
return anchor}return null}function constructFromEvents(events,options){const state={...DEFAULT_CONSTRUCTOR_OPTIONS,...options,events:events,documents:[],eventIndex:0,position:0,frames:[],anchors:new Map,nodeTags:new Map,tagHandlers:Object.create(null),totalMergeKeys:0,aliasCount:0}
while(state.eventIndex<state.events.length){const event=state.events[state.eventIndex++]
state.position=eventPosition$1(event)
switch(event.type){case EVENT_ID.DOCUMENT:state.anchors=new Map
state.nodeTags=new Map
state.aliasCount=0
state.tagHandlers=Object.create(null)
for(const directive of event.directives)if(directive.kind==="tag")state.tagHandlers[directive.handle]=directive.prefix
state.frames.push({kind:"document",position:state.position,value:void 0,hasValue:false})
break
case EVENT_ID.SCALAR:{const{value:value,tag:tag}=constructScalar(state,event)
storeAnchor(state,event,value,tag,true)
addValue(state,value,tag)
break}case EVENT_ID.SEQUENCE:{const tagName=collectionTagName(state,event,"tag:yaml.org,2002:seq")
const tag=state.schema.lookupSequenceTag(tagName)
if(!tag)throwError$1(state,`unknown sequence tag !<${tagName}>`)
const value=tag.create(tagName)
const anchor=storeAnchor(state,event,value,tag,tag.carrierIsResult)
state.frames.push({kind:"sequence",position:state.position,value:value,tag:tag,anchor:anchor,index:0})
break}case EVENT_ID.MAPPING:{const tagName=collectionTagName(state,event,"tag:yaml.org,2002:map")
const tag=state.schema.lookupMappingTag(tagName)
if(!tag)throwError$1(state,`unknown mapping tag !<${tagName}>`)
const value=tag.create(tagName)
const anchor=storeAnchor(state,event,value,tag,tag.carrierIsResult)
state.frames.push({kind:"mapping",position:state.position,value:value,tag:tag,anchor:anchor,key:void 0,keyPosition:state.position,hasKey:false,keyIsMerge:false,overridable:null})
break}case EVENT_ID.ALIAS:{if(state.maxAliases!==-1&&++state.aliasCount>state.maxAliases)throwError$1(state,`aliases exceeded maxAliases (${state.maxAliases})`)
const name=state.source.slice(event.anchorStart,event.anchorEnd)
const anchor=state.anchors.get(name)
if(!anchor)throwError$1(state,`unidentified alias "${name}"`)
if(!anchor.isValueFinal)throwError$1(state,`recursive alias "${name}" is not supported for tag ${anchor.tag.tagName} because it uses finalize()`)
addValue(state,anchor.value,anchor.tag)
break}case EVENT_ID.POP:{const frame=state.frames.pop()
if(frame.kind==="mapping"&&frame.hasKey){state.position=frame.keyPosition
throwError$1(state,"incomplete mapping pair in event stream")}if(frame.kind==="document")state.documents.push(frame.value)
else{const value=frame.tag.carrierIsResult?frame.value:finalizeCollection(state,frame.position,frame.tag,frame.value)
if(frame.anchor){frame.anchor.value=value
frame.anchor.isValueFinal=true}addValue(state,value,frame.tag)}break}}}return state.documents}var NO_RANGE$1=-1
var HAS_OWN=Object.prototype.hasOwnProperty
var CONTEXT_FLOW_IN=1
var CONTEXT_FLOW_OUT=2
var CONTEXT_BLOCK_IN=3
var CONTEXT_BLOCK_OUT=4
var PATTERN_NON_PRINTABLE=/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/
var PATTERN_FLOW_INDICATORS=/[,\[\]{}]/
var PATTERN_TAG_HANDLE=/^(?:!|!!|![0-9A-Za-z-]+!)$/
var NS_URI_CHAR=String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`
var NS_TAG_CHAR=String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`
var PATTERN_TAG_URI=new RegExp(`^(?:${NS_URI_CHAR})*$`)
var PATTERN_TAG_SUFFIX=new RegExp(`^(?:${NS_TAG_CHAR})+$`)
var PATTERN_TAG_PREFIX=new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`)
var DEFAULT_PARSER_OPTIONS={filename:"",maxDepth:100}
function addDocumentEvent(state,explicitStart,explicitEnd){state.events.push({type:EVENT_ID.DOCUMENT,explicitStart:explicitStart,explicitEnd:explicitEnd,directives:state.directives})}function addSequenceEvent(state,start,anchorStart,anchorEnd,tagStart,tagEnd,style){state.events.push({type:EVENT_ID.SEQUENCE,start:start,anchorStart:anchorStart,anchorEnd:anchorEnd,tagStart:tagStart,tagEnd:tagEnd,style:style})}function addMappingEvent(state,start,anchorStart,anchorEnd,tagStart,tagEnd,style){state.events.push({type:EVENT_ID.MAPPING,start:start,anchorStart:anchorStart,anchorEnd:anchorEnd,tagStart:tagStart,tagEnd:tagEnd,style:style})}function insertFlowPairMappingEvent(state,snapshot){state.events.splice(snapshot.eventsLength,0,{type:EVENT_ID.MAPPING,start:snapshot.position,anchorStart:NO_RANGE$1,anchorEnd:NO_RANGE$1,tagStart:NO_RANGE$1,tagEnd:NO_RANGE$1,style:COLLECTION_STYLE.FLOW})}function addScalarEvent(state,valueStart,valueEnd,anchorStart,anchorEnd,tagStart,tagEnd,style,chomping=CHOMPING_MODE.CLIP,indent=-1,fast=false){state.events.push({type:EVENT_ID.SCALAR,valueStart:valueStart,valueEnd:valueEnd,anchorStart:anchorStart,anchorEnd:anchorEnd,tagStart:tagStart,tagEnd:tagEnd,style:style,chomping:chomping,indent:indent,fast:fast})}function addAliasEvent(state,anchorStart,anchorEnd){state.events.push({type:EVENT_ID.ALIAS,anchorStart:anchorStart,anchorEnd:anchorEnd})}function addPopEvent(state){state.events.push({type:EVENT_ID.POP})}function addEmptyScalarEvent(state){addScalarEvent(state,NO_RANGE$1,NO_RANGE$1,NO_RANGE$1,NO_RANGE$1,NO_RANGE$1,NO_RANGE$1,SCALAR_STYLE.PLAIN)}function emptyProperties(){return{anchorStart:NO_RANGE$1,anchorEnd:NO_RANGE$1,tagStart:NO_RANGE$1,tagEnd:NO_RANGE$1}}function snapshotState(state){return{position:state.position,line:state.line,lineStart:state.lineStart,lineIndent:state.lineIndent,firstTabInLine:state.firstTabInLine,eventsLength:state.events.length}}function restoreState(state,snapshot){state.position=snapshot.position
state.line=snapshot.line
state.lineStart=snapshot.lineStart
state.lineIndent=snapshot.lineIndent
state.firstTabInLine=snapshot.firstTabInLine
state.events.length=snapshot.eventsLength}function throwError(state,message){YAMLException.throwAt(state.input.slice(0,state.length),state.position,message,state.filename)}function isEol(c){return c===10||c===13}function isWhiteSpace(c){return c===9||c===32}function isWsOrEol(c){return isWhiteSpace(c)||isEol(c)}function isWsOrEolOrEnd(c){return c===0||isWsOrEol(c)}function isFlowIndicator(c){return c===44||c===91||c===93||c===123||c===125}function fromDecimalCode(c){return c>=48&&c<=57?c-48:-1}function fromHexCode(c){if(c>=48&&c<=57)return c-48
const lc=c|32
if(lc>=97&&lc<=102)return lc-97+10
return-1}function escapedHexLen(c){if(c===120)return 2
if(c===117)return 4
if(c===85)return 8
return 0}function isSimpleEscape(c){return c===48||c===97||c===98||c===116||c===9||c===110||c===118||c===102||c===114||c===101||c===32||c===34||c===47||c===92||c===78||c===95||c===76||c===80}function consumeLineBreak(state){if(state.input.charCodeAt(state.position)===10)state.position++
else{state.position++
if(state.input.charCodeAt(state.position)===10)state.position++}state.line++
state.lineStart=state.position
state.lineIndent=0
state.firstTabInLine=-1}function skipSeparationSpace(state,allowComments){let lineBreaks=0
let ch=state.input.charCodeAt(state.position)
let hasSeparation=state.position===state.lineStart||isWsOrEol(state.input.charCodeAt(state.position-1))
while(ch!==0){while(isWhiteSpace(ch)){hasSeparation=true
if(ch===9&&state.firstTabInLine===-1)state.firstTabInLine=state.position
ch=state.input.charCodeAt(++state.position)}if(allowComments&&hasSeparation&&ch===35)do{ch=state.input.charCodeAt(++state.position)}while(!isEol(ch)&&ch!==0)
if(!isEol(ch))break
consumeLineBreak(state)
lineBreaks++
hasSeparation=true
ch=state.input.charCodeAt(state.position)
while(ch===32){state.lineIndent++
ch=state.input.charCodeAt(++state.position)}}return lineBreaks}function testDocumentSeparator(state,position=state.position){const ch=state.input.charCodeAt(position)
if((ch===45||ch===46)&&ch===state.input.charCodeAt(position+1)&&ch===state.input.charCodeAt(position+2)){const following=state.input.charCodeAt(position+3)
return following===0||isWsOrEol(following)}return false}function skipByteOrderMark(state){if(state.position===state.lineStart&&state.input.charCodeAt(state.position)===65279){state.position++
state.lineStart=state.position}}function testDocumentBoundary(state){if(state.position!==state.lineStart)return false
if(testDocumentSeparator(state))return true
if(state.input.charCodeAt(state.position)!==65279)return false
const snapshot=snapshotState(state)
skipByteOrderMark(state)
skipSeparationSpace(state,true)
const ch=state.input.charCodeAt(state.position)
const result=state.position===state.lineStart&&(ch===37||ch===45&&testDocumentSeparator(state))
restoreState(state,snapshot)
return result}function skipUntilLineEnd(state){let ch=state.input.charCodeAt(state.position)
while(ch!==0&&!isEol(ch))ch=state.input.charCodeAt(++state.position)}function checkPrintable(state,start,end){const match=PATTERN_NON_PRINTABLE.exec(state.input.slice(start,end))
if(match!==null){state.position=start+match.index+match[0].length-1
throwError(state,"the stream contains non-printable characters")}}function readTagProperty(state,props,inFlow){if(state.input.charCodeAt(state.position)!==33)return false
if(props.tagStart!==NO_RANGE$1)throwError(state,"duplication of a tag property")
const start=state.position
let isVerbatim=false
let isNamed=false
let tagHandle="!"
let ch=state.input.charCodeAt(++state.position)
if(ch===60){isVerbatim=true
ch=state.input.charCodeAt(++state.position)}else if(ch===33){isNamed=true
tagHandle="!!"
ch=state.input.charCodeAt(++state.position)}let suffixStart=state.position
let tagName
if(isVerbatim){while(ch!==0&&ch!==62)ch=state.input.charCodeAt(++state.position)
if(ch!==62)throwError(state,"unexpected end of the stream within a verbatim tag")
tagName=state.input.slice(suffixStart,state.position)
state.position++}else{while(ch!==0&&!isWsOrEol(ch)&&!(inFlow&&isFlowIndicator(ch))){if(ch===33)if(!isNamed){tagHandle=state.input.slice(suffixStart-1,state.position+1)
if(!PATTERN_TAG_HANDLE.test(tagHandle))throwError(state,"named tag handle cannot contain such characters")
isNamed=true
suffixStart=state.position+1}else throwError(state,"tag suffix cannot contain exclamation marks")
ch=state.input.charCodeAt(++state.position)}tagName=state.input.slice(suffixStart,state.position)
if(PATTERN_FLOW_INDICATORS.test(tagName))throwError(state,"tag suffix cannot contain flow indicator characters")}if(tagName&&!(isVerbatim?PATTERN_TAG_URI.test(tagName):PATTERN_TAG_SUFFIX.test(tagName)))throwError(state,`tag name cannot contain such characters: ${tagName}`)
if(!isVerbatim&&tagHandle!=="!"&&tagHandle!=="!!"&&!HAS_OWN.call(state.tagHandlers,tagHandle))throwError(state,`undeclared tag handle "${tagHandle}"`)
props.tagStart=start
props.tagEnd=state.position
return true}function readAnchorProperty(state,props){if(state.input.charCodeAt(state.position)!==38)return false
if(props.anchorStart!==NO_RANGE$1)throwError(state,"duplication of an anchor property")
state.position++
const start=state.position
while(state.input.charCodeAt(state.position)!==0&&!isWsOrEol(state.input.charCodeAt(state.position))&&!isFlowIndicator(state.input.charCodeAt(state.position)))state.position++
if(state.position===start)throwError(state,"name of an anchor node must contain at least one character")
props.anchorStart=start
props.anchorEnd=state.position
return true}function readAlias(state,props){if(state.input.charCodeAt(state.position)!==42)return false
if(props.anchorStart!==NO_RANGE$1||props.tagStart!==NO_RANGE$1)throwError(state,"alias node should not have any properties")
state.position++
const start=state.position
while(state.input.charCodeAt(state.position)!==0&&!isWsOrEol(state.input.charCodeAt(state.position))&&!isFlowIndicator(state.input.charCodeAt(state.position)))state.position++
if(state.position===start)throwError(state,"name of an alias node must contain at least one character")
addAliasEvent(state,start,state.position)
return true}function readFlowScalarBreak(state,nodeIndent){skipSeparationSpace(state,false)
if(state.lineIndent<nodeIndent)throwError(state,"deficient indentation")}function readSingleQuotedScalar(state,nodeIndent,props){if(state.input.charCodeAt(state.position)!==39)return false
state.position++
const start=state.position
let simple=true
while(state.input.charCodeAt(state.position)!==0){const ch=state.input.charCodeAt(state.position)
if(ch===39){if(state.input.charCodeAt(state.position+1)===39){simple=false
state.position+=2
continue}const end=state.position
state.position++
addScalarEvent(state,start,end,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,SCALAR_STYLE.SINGLE_QUOTED,CHOMPING_MODE.CLIP,-1,simple)
return true}if(isEol(ch)){simple=false
readFlowScalarBreak(state,nodeIndent)}else if(state.position===state.lineStart&&testDocumentSeparator(state))throwError(state,"unexpected end of the document within a single quoted scalar")
else if(ch!==9&&ch<32)throwError(state,"expected valid JSON character")
else state.position++}throwError(state,"unexpected end of the stream within a single quoted scalar")}function readDoubleQuotedScalar(state,nodeIndent,props){if(state.input.charCodeAt(state.position)!==34)return false
state.position++
const start=state.position
let simple=true
while(state.input.charCodeAt(state.position)!==0){const ch=state.input.charCodeAt(state.position)
if(ch===34){const end=state.position
state.position++
addScalarEvent(state,start,end,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,SCALAR_STYLE.DOUBLE_QUOTED,CHOMPING_MODE.CLIP,-1,simple)
return true}if(ch===92){simple=false
const escaped=state.input.charCodeAt(++state.position)
if(isEol(escaped))readFlowScalarBreak(state,nodeIndent)
else if(isSimpleEscape(escaped))state.position++
else{let hexLength=escapedHexLen(escaped)
if(hexLength===0)throwError(state,"unknown escape sequence")
while(hexLength-- >0){state.position++
if(fromHexCode(state.input.charCodeAt(state.position))<0)throwError(state,"expected hexadecimal character")}state.position++}}else if(isEol(ch)){simple=false
readFlowScalarBreak(state,nodeIndent)}else if(state.position===state.lineStart&&testDocumentSeparator(state))throwError(state,"unexpected end of the document within a double quoted scalar")
else if(ch!==9&&ch<32)throwError(state,"expected valid JSON character")
else state.position++}throwError(state,"unexpected end of the stream within a double quoted scalar")}function readBlockScalar(state,parentIndent,props){const ch=state.input.charCodeAt(state.position)
let chomping=CHOMPING_MODE.CLIP
let indent=-1
let detectedIndent=false
if(ch!==124&&ch!==62)return false
const style=ch===124?SCALAR_STYLE.LITERAL_BLOCK:SCALAR_STYLE.FOLDED_BLOCK
state.position++
while(state.input.charCodeAt(state.position)!==0){const current=state.input.charCodeAt(state.position)
const digit=fromDecimalCode(current)
if(current===43||current===45){if(chomping!==CHOMPING_MODE.CLIP)throwError(state,"repeat of a chomping mode identifier")
chomping=current===43?CHOMPING_MODE.KEEP:CHOMPING_MODE.STRIP
state.position++}else if(digit>=0){if(digit===0)throwError(state,"bad explicit indentation width of a block scalar; it cannot be less than one")
if(detectedIndent)throwError(state,"repeat of an indentation width identifier")
indent=parentIndent+digit-1
detectedIndent=true
state.position++}else break}let hadWhitespace=false
while(isWhiteSpace(state.input.charCodeAt(state.position))){hadWhitespace=true
state.position++}if(hadWhitespace&&state.input.charCodeAt(state.position)===35)skipUntilLineEnd(state)
if(isEol(state.input.charCodeAt(state.position)))consumeLineBreak(state)
else if(state.input.charCodeAt(state.position)!==0)throwError(state,"a line break is expected")
let contentIndent=detectedIndent?indent:-1
let maxLeadingIndent=0
const valueStart=state.position
let valueEnd=state.position
while(state.input.charCodeAt(state.position)!==0){const linePosition=state.position
let column=0
while(state.input.charCodeAt(linePosition+column)===32)column++
const first=state.input.charCodeAt(linePosition+column)
if(first===0){if(contentIndent>=0){if(column>contentIndent)valueEnd=linePosition+column}else if(column>0)valueEnd=linePosition+column
break}if(testDocumentBoundary(state))break
if(!detectedIndent&&contentIndent===-1&&isEol(first))maxLeadingIndent=Math.max(maxLeadingIndent,column)
if(!detectedIndent&&contentIndent===-1&&!isEol(first)){if(first===9&&column<parentIndent){state.position=linePosition+column
throwError(state,"tab characters must not be used in indentation")}if(column>=parentIndent&&column<maxLeadingIndent){state.position=linePosition+column
throwError(state,"bad indentation of a mapping entry")}}if(contentIndent===-1&&first!==0&&!isEol(first)&&column<parentIndent){state.lineIndent=column
state.position=linePosition+column
break}if(!detectedIndent&&first!==0&&!isEol(first)&&contentIndent===-1)contentIndent=column
const requiredIndent=contentIndent===-1?parentIndent+1:contentIndent
if(first!==0&&!isEol(first)&&column<requiredIndent){state.lineIndent=column
state.position=linePosition+column
break}skipUntilLineEnd(state)
valueEnd=state.position
if(isEol(state.input.charCodeAt(state.position))){consumeLineBreak(state)
valueEnd=state.position}}checkPrintable(state,valueStart,valueEnd)
addScalarEvent(state,valueStart,valueEnd,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,style,chomping,contentIndent)
return true}function canStartPlainScalar(state,nodeContext){const ch=state.input.charCodeAt(state.position)
const inFlow=nodeContext===CONTEXT_FLOW_IN
if(ch===0||isWsOrEol(ch)||ch===35||ch===38||ch===42||ch===33||ch===124||ch===62||ch===39||ch===34||ch===37||ch===64||ch===96||isFlowIndicator(ch))return false
if(ch===63||ch===45){const following=state.input.charCodeAt(state.position+1)
if(isWsOrEolOrEnd(following)||inFlow&&isFlowIndicator(following))return false}return true}function readPlainScalar(state,nodeIndent,nodeContext,props){if(!canStartPlainScalar(state,nodeContext))return false
const start=state.position
let end=state.position
let ch=state.input.charCodeAt(state.position)
const inFlow=nodeContext===CONTEXT_FLOW_IN
let multiline=false
while(ch!==0){if(testDocumentBoundary(state))break
if(ch===58){const following=state.input.charCodeAt(state.position+1)
if(isWsOrEolOrEnd(following)||inFlow&&isFlowIndicator(following))break}else if(ch===35){if(isWsOrEol(state.input.charCodeAt(state.position-1)))break}else if(inFlow&&isFlowIndicator(ch))break
else if(isEol(ch)){const savedPosition=state.position
const savedLine=state.line
const savedLineStart=state.lineStart
const savedLineIndent=state.lineIndent
skipSeparationSpace(state,false)
if(state.lineIndent>=nodeIndent){multiline=true
ch=state.input.charCodeAt(state.position)
continue}state.position=savedPosition
state.line=savedLine
state.lineStart=savedLineStart
state.lineIndent=savedLineIndent
break}if(!isWhiteSpace(ch))end=state.position+1
ch=state.input.charCodeAt(++state.position)}if(end===start)return false
checkPrintable(state,start,end)
addScalarEvent(state,start,end,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,SCALAR_STYLE.PLAIN,CHOMPING_MODE.CLIP,-1,!multiline)
return true}function skipFlowSeparationSpace(state,nodeIndent){const startLine=state.line
skipSeparationSpace(state,true)
if(state.line>startLine&&state.lineIndent<nodeIndent||state.firstTabInLine!==-1&&state.lineIndent<nodeIndent)throwError(state,"deficient indentation")}function readFlowCollection(state,nodeIndent,props){const ch=state.input.charCodeAt(state.position)
const isMapping=ch===123
const start=state.position
let readNext=true
if(ch!==91&&ch!==123)return false
const terminator=isMapping?125:93
if(isMapping)addMappingEvent(state,start,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,COLLECTION_STYLE.FLOW)
else addSequenceEvent(state,start,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,COLLECTION_STYLE.FLOW)
state.position++
while(state.input.charCodeAt(state.position)!==0){skipFlowSeparationSpace(state,nodeIndent)
let ch=state.input.charCodeAt(state.position)
if(ch===terminator){state.position++
addPopEvent(state)
return true}else if(!readNext)throwError(state,"missed comma between flow collection entries")
else if(ch===44)throwError(state,"expected the node content, but found ','")
let isPair=false
let isExplicitPair=false
if(ch===63&&isWsOrEol(state.input.charCodeAt(state.position+1))){isPair=isExplicitPair=true
state.position+=1
skipFlowSeparationSpace(state,nodeIndent)}const entryLine=state.line
const entryStart=snapshotState(state)
const keyWasRead=parseNode(state,nodeIndent,CONTEXT_FLOW_IN,false,true)
skipFlowSeparationSpace(state,nodeIndent)
ch=state.input.charCodeAt(state.position)
if((isMapping||isExplicitPair||state.line===entryLine)&&ch===58){isPair=true
state.position++
skipFlowSeparationSpace(state,nodeIndent)
if(!isMapping){insertFlowPairMappingEvent(state,entryStart)
if(!keyWasRead)addEmptyScalarEvent(state)}else if(!keyWasRead)addEmptyScalarEvent(state)
if(!parseNode(state,nodeIndent,CONTEXT_FLOW_IN,false,true))addEmptyScalarEvent(state)
skipFlowSeparationSpace(state,nodeIndent)
if(!isMapping)addPopEvent(state)}else if(isMapping&&isPair){if(!keyWasRead)addEmptyScalarEvent(state)
addEmptyScalarEvent(state)}else if(isMapping)addEmptyScalarEvent(state)
else if(isPair){insertFlowPairMappingEvent(state,entryStart)
if(!keyWasRead)addEmptyScalarEvent(state)
addEmptyScalarEvent(state)
addPopEvent(state)}ch=state.input.charCodeAt(state.position)
if(ch===44){readNext=true
state.position++}else readNext=false}throwError(state,"unexpected end of the stream within a flow collection")}function readBlockSequence(state,nodeIndent,props){if(state.firstTabInLine!==-1||state.input.charCodeAt(state.position)!==45||!isWsOrEolOrEnd(state.input.charCodeAt(state.position+1)))return false
addSequenceEvent(state,state.position,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,COLLECTION_STYLE.BLOCK)
while(state.input.charCodeAt(state.position)===45&&isWsOrEolOrEnd(state.input.charCodeAt(state.position+1))){if(state.firstTabInLine!==-1){state.position=state.firstTabInLine
throwError(state,"tab characters must not be used in indentation")}const entryLine=state.line
state.position++
const hadBreak=skipSeparationSpace(state,true)>0
if(state.firstTabInLine!==-1&&state.input.charCodeAt(state.position)===45&&isWsOrEolOrEnd(state.input.charCodeAt(state.position+1)))throwError(state,"bad indentation of a sequence entry")
if(hadBreak&&state.lineIndent<=nodeIndent)addEmptyScalarEvent(state)
else parseNode(state,nodeIndent,CONTEXT_BLOCK_IN,false,true)
skipSeparationSpace(state,true)
if(state.lineIndent<nodeIndent||state.position>=state.length)break
if(state.lineIndent>nodeIndent)throwError(state,"bad indentation of a sequence entry")
if(state.line===entryLine&&state.input.charCodeAt(state.position)===45&&isWsOrEolOrEnd(state.input.charCodeAt(state.position+1)))throwError(state,"bad indentation of a sequence entry")}addPopEvent(state)
return true}function readBlockMapping(state,nodeIndent,flowIndent,props){let atExplicitKey=false
let detected=false
let mappingOpened=false
let pendingExplicitKey=false
if(state.firstTabInLine!==-1)return false
let ch=state.input.charCodeAt(state.position)
while(ch!==0){if(!atExplicitKey&&state.firstTabInLine!==-1){state.position=state.firstTabInLine
throwError(state,"tab characters must not be used in indentation")}const following=state.input.charCodeAt(state.position+1)
const entryLine=state.line
if((ch===63||ch===58)&&isWsOrEolOrEnd(following)){if(!mappingOpened){addMappingEvent(state,state.position,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,COLLECTION_STYLE.BLOCK)
mappingOpened=true}if(ch===63){if(atExplicitKey)addEmptyScalarEvent(state)
detected=true
atExplicitKey=true}else if(atExplicitKey)atExplicitKey=false
else{addEmptyScalarEvent(state)
detected=true
atExplicitKey=false}state.position+=1
pendingExplicitKey=true}else{if(atExplicitKey){addEmptyScalarEvent(state)
atExplicitKey=false}const beforeKey=snapshotState(state)
if(!parseNode(state,flowIndent,CONTEXT_FLOW_OUT,false,true))break
if(state.line===entryLine){ch=state.input.charCodeAt(state.position)
while(isWhiteSpace(ch))ch=state.input.charCodeAt(++state.position)
if(ch===58){ch=state.input.charCodeAt(++state.position)
if(!isWsOrEolOrEnd(ch))throwError(state,"a whitespace character is expected after the key-value separator within a block mapping")
if(!mappingOpened){state.events.splice(beforeKey.eventsLength,0,{type:EVENT_ID.MAPPING,start:beforeKey.position,anchorStart:props.anchorStart,anchorEnd:props.anchorEnd,tagStart:props.tagStart,tagEnd:props.tagEnd,style:COLLECTION_STYLE.BLOCK})
mappingOpened=true}detected=true
atExplicitKey=false
pendingExplicitKey=false}else if(detected)throwError(state,"expected ':' after a mapping key")
else{if(props.anchorStart!==NO_RANGE$1||props.tagStart!==NO_RANGE$1){restoreState(state,beforeKey)
return false}return true}}else if(detected)throwError(state,"can not read a block mapping entry; a multiline key may not be an implicit key")
else{if(props.anchorStart!==NO_RANGE$1||props.tagStart!==NO_RANGE$1){restoreState(state,beforeKey)
return false}return true}}if(parseNode(state,nodeIndent,CONTEXT_BLOCK_OUT,true,pendingExplicitKey))pendingExplicitKey=false
if(!atExplicitKey)if(pendingExplicitKey){addEmptyScalarEvent(state)
pendingExplicitKey=false}skipSeparationSpace(state,true)
ch=state.input.charCodeAt(state.position)
if((state.line===entryLine||state.lineIndent>nodeIndent)&&ch!==0)throwError(state,"bad indentation of a mapping entry")
else if(state.lineIndent<nodeIndent)break}if(!detected)return false
if(atExplicitKey)addEmptyScalarEvent(state)
if(mappingOpened)addPopEvent(state)
return true}function parseNode(state,parentIndent,nodeContext,allowToSeek,allowCompact,allowPropertyMapping=true){if(state.depth>=state.maxDepth)throwError(state,`nesting exceeded maxDepth (${state.maxDepth})`)
state.depth++
let indentStatus=1
let atNewLine=false
let hasContent=false
let propertyStart=null
const props=emptyProperties()
let allowBlockScalars=nodeContext===CONTEXT_BLOCK_OUT||nodeContext===CONTEXT_BLOCK_IN
let allowBlockCollections=allowBlockScalars
const allowBlockStyles=allowBlockScalars
if(allowToSeek&&skipSeparationSpace(state,true)){atNewLine=true
if(state.lineIndent>parentIndent)indentStatus=1
else if(state.lineIndent===parentIndent)indentStatus=0
else indentStatus=-1}if(indentStatus===1)while(true){const ch=state.input.charCodeAt(state.position)
if(ch!==33&&ch!==38)break
if(atNewLine&&indentStatus!==1)break
if(atNewLine&&allowBlockStyles&&(props.tagStart!==NO_RANGE$1||props.anchorStart!==NO_RANGE$1)){const fallbackState=snapshotState(state)
const flowIndent=parentIndent+1
if(readBlockMapping(state,state.position-state.lineStart,flowIndent,props)&&state.events[fallbackState.eventsLength]?.type===EVENT_ID.MAPPING){state.depth--
return true}restoreState(state,fallbackState)}if(atNewLine&&(ch===33&&props.tagStart!==NO_RANGE$1||ch===38&&props.anchorStart!==NO_RANGE$1))break
const propertyState=snapshotState(state)
if(!readTagProperty(state,props,nodeContext===CONTEXT_FLOW_IN)&&!readAnchorProperty(state,props))break
if(propertyStart===null)propertyStart=propertyState
if(skipSeparationSpace(state,true)){atNewLine=true
allowBlockCollections=allowBlockStyles
if(state.lineIndent>parentIndent)indentStatus=1
else if(state.lineIndent===parentIndent)indentStatus=0
else indentStatus=-1}else allowBlockCollections=false}if(allowBlockCollections)allowBlockCollections=atNewLine||allowCompact
if(indentStatus===1||nodeContext===CONTEXT_BLOCK_OUT){const flowIndent=nodeContext===CONTEXT_FLOW_IN||nodeContext===CONTEXT_FLOW_OUT?parentIndent:parentIndent+1
const blockIndent=state.position-state.lineStart
if(indentStatus===1)if(allowBlockCollections&&(readBlockSequence(state,blockIndent,props)||readBlockMapping(state,blockIndent,flowIndent,props))||readFlowCollection(state,flowIndent,props))hasContent=true
else{const ch=state.input.charCodeAt(state.position)
if(propertyStart!==null&&allowPropertyMapping&&allowBlockStyles&&!allowBlockCollections&&ch!==124&&ch!==62){const fallbackState=snapshotState(state)
const propertyIndent=propertyStart.position-propertyStart.lineStart
restoreState(state,propertyStart)
if(readBlockMapping(state,propertyIndent,flowIndent,emptyProperties())&&state.events[fallbackState.eventsLength]?.type===EVENT_ID.MAPPING)hasContent=true
else restoreState(state,fallbackState)}if(!hasContent&&(allowBlockScalars&&readBlockScalar(state,flowIndent,props)||readSingleQuotedScalar(state,flowIndent,props)||readDoubleQuotedScalar(state,flowIndent,props)||readAlias(state,props)||readPlainScalar(state,flowIndent,nodeContext,props)))hasContent=true}else if(indentStatus===0)hasContent=allowBlockCollections&&readBlockSequence(state,blockIndent,props)}allowBlockScalars=allowBlockScalars&&!hasContent
if(!hasContent&&(props.anchorStart!==NO_RANGE$1||props.tagStart!==NO_RANGE$1||allowBlockScalars)){addScalarEvent(state,NO_RANGE$1,NO_RANGE$1,props.anchorStart,props.anchorEnd,props.tagStart,props.tagEnd,SCALAR_STYLE.PLAIN)
hasContent=true}state.depth--
return hasContent||props.anchorStart!==NO_RANGE$1||props.tagStart!==NO_RANGE$1}function readDirective(state){if(state.lineIndent>0||state.input.charCodeAt(state.position)!==37)return false
state.position++
const nameStart=state.position
while(state.input.charCodeAt(state.position)!==0&&!isWsOrEol(state.input.charCodeAt(state.position)))state.position++
const name=state.input.slice(nameStart,state.position)
const args=[]
if(name.length===0)throwError(state,"directive name must not be less than one character in length")
while(state.input.charCodeAt(state.position)!==0&&!isEol(state.input.charCodeAt(state.position))){while(isWhiteSpace(state.input.charCodeAt(state.position)))state.position++
if(state.input.charCodeAt(state.position)===35||isEol(state.input.charCodeAt(state.position))||state.input.charCodeAt(state.position)===0)break
const start=state.position
while(state.input.charCodeAt(state.position)!==0&&!isWsOrEol(state.input.charCodeAt(state.position)))state.position++
args.push(state.input.slice(start,state.position))}if(isEol(state.input.charCodeAt(state.position)))consumeLineBreak(state)
if(name==="YAML"){if(state.directives.some(directive=>directive.kind==="yaml"))throwError(state,"duplication of %YAML directive")
if(args.length!==1)throwError(state,"YAML directive accepts exactly one argument")
const match=/^([0-9]+)\.([0-9]+)$/.exec(args[0])
if(match===null)throwError(state,"ill-formed argument of the YAML directive")
if(parseInt(match[1],10)!==1)throwError(state,"unacceptable YAML version of the document")
state.directives.push({kind:"yaml",version:args[0]})}else if(name==="TAG"){if(args.length!==2)throwError(state,"TAG directive accepts exactly two arguments")
const[handle,prefix]=args
if(!PATTERN_TAG_HANDLE.test(handle))throwError(state,"ill-formed tag handle (first argument) of the TAG directive")
if(HAS_OWN.call(state.tagHandlers,handle))throwError(state,`there is a previously declared suffix for "${handle}" tag handle`)
if(!PATTERN_TAG_PREFIX.test(prefix))throwError(state,"ill-formed tag prefix (second argument) of the TAG directive")
state.tagHandlers[handle]=prefix
state.directives.push({kind:"tag",handle:handle,prefix:prefix})}return true}function readDocument(state){state.directives=[]
state.tagHandlers=Object.create(null)
let hasDirectives=false
skipSeparationSpace(state,true)
while(readDirective(state)){hasDirectives=true
skipSeparationSpace(state,true)}let explicitStart=false
let explicitEnd=false
let allowCompact=true
if(state.lineIndent===0&&state.input.charCodeAt(state.position)===45&&state.input.charCodeAt(state.position+1)===45&&state.input.charCodeAt(state.position+2)===45&&isWsOrEolOrEnd(state.input.charCodeAt(state.position+3))){explicitStart=true
const markerLine=state.line
state.position+=3
skipSeparationSpace(state,true)
allowCompact=state.line>markerLine}else if(hasDirectives)throwError(state,"directives end mark is expected")
const documentEventIndex=state.events.length
if(!explicitStart&&state.position===state.lineStart&&state.input.charCodeAt(state.position)===46&&testDocumentSeparator(state)){const markerLine=state.line
state.position+=3
skipSeparationSpace(state,true)
if(state.line===markerLine&&state.position<state.length)throwError(state,"end of the stream or a document separator is expected")
return}addDocumentEvent(state,explicitStart,false)
if(!parseNode(state,state.lineIndent-1,CONTEXT_BLOCK_OUT,false,allowCompact,allowCompact))addEmptyScalarEvent(state)
skipSeparationSpace(state,true)
if(state.position===state.lineStart&&testDocumentSeparator(state)){explicitEnd=state.input.charCodeAt(state.position)===46
if(explicitEnd){const markerLine=state.line
state.position+=3
skipSeparationSpace(state,true)
if(state.line===markerLine&&state.position<state.length)throwError(state,"end of the stream or a document separator is expected")}}const documentEvent=state.events[documentEventIndex]
if(documentEvent?.type===EVENT_ID.DOCUMENT)documentEvent.explicitEnd=explicitEnd
addPopEvent(state)
if(!explicitEnd&&state.position<state.length&&!testDocumentBoundary(state))throwError(state,"end of the stream or a document separator is expected")}function parseEvents(input,options){const length=input.length
const state={...DEFAULT_PARSER_OPTIONS,...options,input:`${input}\0`,length:length,position:0,line:0,lineStart:0,lineIndent:0,firstTabInLine:-1,depth:0,directives:[],tagHandlers:Object.create(null),events:[]}
const nullpos=input.indexOf("\0")
if(nullpos!==-1)YAMLException.throwAt(input,nullpos,"null byte is not allowed in input",state.filename)
while(state.position<state.length){skipByteOrderMark(state)
skipSeparationSpace(state,true)
if(state.position>=state.length)break
const documentStart=state.position
readDocument(state)
if(state.position===documentStart)throwError(state,"can not read a document")}return state.events}var DEFAULT_LOAD_OPTIONS={...DEFAULT_PARSER_OPTIONS,...DEFAULT_CONSTRUCTOR_OPTIONS}
function loadDocuments(input,options={}){const opts={...DEFAULT_LOAD_OPTIONS,...options}
const source=String(input)
const PARSER_OPT_KEYS=Object.keys(DEFAULT_PARSER_OPTIONS)
const CONSTRUCTOR_OPT_KEYS=Object.keys(DEFAULT_CONSTRUCTOR_OPTIONS)
return constructFromEvents(parseEvents(source,pick(opts,PARSER_OPT_KEYS)),{...pick(opts,CONSTRUCTOR_OPT_KEYS),source:source})}function loadAll(input,iteratorOrOptions,options){let iterator=null
if(typeof iteratorOrOptions==="function")iterator=iteratorOrOptions
else if(iteratorOrOptions!==null&&typeof iteratorOrOptions==="object")options=iteratorOrOptions
const documents=loadDocuments(input,options)
if(iterator===null)return documents
for(const document of documents)iterator(document)}Symbol("INVALID")
Symbol("visit:break")
Symbol("visit:skip")
function hasBit(mask,bit){return(mask&1<<bit)!==0}var DEFAULT_SCALAR_STYLE_RULES={applyQuoteFlowKeysOption:applyQuoteFlowKeysOption,doubleQuoteForInvisibles:doubleQuoteForInvisibles,doubleQuoteWhitespaceOnly:doubleQuoteWhitespaceOnly,applyForceQuotesOption:applyForceQuotesOption,tryLongOrMultilineAsBlock:tryLongOrMultilineAsBlock,forbidRootBlockScalarWithIndentIndicator:forbidRootBlockScalarWithIndentIndicator,quoteInvalidPlain:quoteInvalidPlain,fallbackToDoubleQuoted:fallbackToDoubleQuoted}
function _preferredQuotedStyle(layout){if(layout.presenterOptions.quoteStyle==="single"&&hasBit(layout.allowedStylesMask,SCALAR_STYLE.SINGLE_QUOTED))return SCALAR_STYLE.SINGLE_QUOTED
return SCALAR_STYLE.DOUBLE_QUOTED}function applyQuoteFlowKeysOption(layout){if(!layout.presenterOptions.quoteFlowKeys)return
if(!layout.isKey||!layout.flowOnly||layout.style!==SCALAR_STYLE.PLAIN)return
layout.style=SCALAR_STYLE.DOUBLE_QUOTED}function doubleQuoteForInvisibles(layout){if(layout.style===SCALAR_STYLE.PLAIN&&/[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value))layout.style=SCALAR_STYLE.DOUBLE_QUOTED}function doubleQuoteWhitespaceOnly(layout){if(layout.style===SCALAR_STYLE.PLAIN&&/^\s+$/.test(layout.node.value))layout.style=SCALAR_STYLE.DOUBLE_QUOTED}function applyForceQuotesOption(layout){if(!layout.presenterOptions.forceQuotes)return
if(layout.isKey||layout.style!==SCALAR_STYLE.PLAIN)return
if(layout.node.tag!==layout.presenterOptions.schema.defaultScalarTag.tagName)return
layout.style=layout.node.value.includes("\n")?SCALAR_STYLE.DOUBLE_QUOTED:_preferredQuotedStyle(layout)}function tryLongOrMultilineAsBlock(layout){if(layout.style!==SCALAR_STYLE.PLAIN||layout.isKey)return
const value=layout.node.value
const multiline=value.indexOf("\n")!==-1
if(!hasBit(layout.allowedStylesMask,SCALAR_STYLE.LITERAL_BLOCK)){if(multiline)layout.style=SCALAR_STYLE.DOUBLE_QUOTED
return}const w=layout.presenterOptions.lineWidth
if(w===-1){if(multiline)layout.style=SCALAR_STYLE.LITERAL_BLOCK
return}const availableWidth=Math.max(Math.min(w,40),w-layout.shiftOfContent)
let position=0
let shouldFold=false
while(position<=value.length){let lineEnd=value.length
const nextLineBreak=value.indexOf("\n",position)
if(nextLineBreak!==-1)lineEnd=nextLineBreak
const line=value.slice(position,lineEnd)
if(line.length>availableWidth&&line[0]!==" "&&/ [^ \t]/.test(line))shouldFold=true
if(nextLineBreak===-1)break
position=nextLineBreak+1}if(shouldFold)layout.style=SCALAR_STYLE.FOLDED_BLOCK
else if(multiline)layout.style=SCALAR_STYLE.LITERAL_BLOCK}function forbidRootBlockScalarWithIndentIndicator(layout){if(layout.parent!==null)return
if(layout.style!==SCALAR_STYLE.LITERAL_BLOCK&&layout.style!==SCALAR_STYLE.FOLDED_BLOCK)return
if(/^\n* /.test(layout.node.value))layout.style=SCALAR_STYLE.DOUBLE_QUOTED}function quoteInvalidPlain(layout){if(layout.style===SCALAR_STYLE.PLAIN&&!hasBit(layout.allowedStylesMask,SCALAR_STYLE.PLAIN))layout.style=_preferredQuotedStyle(layout)}function fallbackToDoubleQuoted(layout){if(!hasBit(layout.allowedStylesMask,layout.style))layout.style=SCALAR_STYLE.DOUBLE_QUOTED}var SRC_C_PRINTABLE="[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]"
var SRC_B_CHAR="[\\n\\r]"
var SRC_C_BYTE_ORDER_MARK="\\uFEFF"
var SRC_S_WHITE="[ \\t]"
var SRC_NB_CHAR=`(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`
var SRC_NS_CHAR=`(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`
var SRC_NB_JSON="[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]"
var SRC_C_INDICATOR="[-?:,\\[\\]{}#&*!|>'\"%@`]"
var SRC_C_FLOW_INDICATOR="[,\\[\\]{}]"
var SRC_NS_PLAIN_SAFE_FLOW_OUT=SRC_NS_CHAR
var SRC_NS_PLAIN_SAFE_FLOW_IN=`(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`
var SRC_NS_PLAIN_FIRST_FLOW_OUT=`(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`
var SRC_NS_PLAIN_FIRST_FLOW_IN=`(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`
var SRC_NS_PLAIN_CHAR_FLOW_OUT=`(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`
var SRC_NS_PLAIN_CHAR_FLOW_IN=`(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT=`(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN=`(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT=`${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN=`${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY=SRC_NS_PLAIN_ONE_LINE_FLOW_OUT
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY=SRC_NS_PLAIN_ONE_LINE_FLOW_IN
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT=`\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN=`\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT=`${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN=`${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`
new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`,"u")
new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`,"u")
new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`,"u")
new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`,"u")
new RegExp(`^(?:${SRC_NB_JSON})*$`,"u")
new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`,"u")
new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`,"u")
Object.keys(DEFAULT_SCALAR_STYLE_RULES).map(name=>Reflect.get(DEFAULT_SCALAR_STYLE_RULES,name))
EVENT_ID.DOCUMENT
EVENT_ID.SEQUENCE
EVENT_ID.MAPPING
EVENT_ID.SCALAR
EVENT_ID.ALIAS
EVENT_ID.POP
SCALAR_STYLE.PLAIN
SCALAR_STYLE.SINGLE_QUOTED
SCALAR_STYLE.DOUBLE_QUOTED
SCALAR_STYLE.LITERAL_BLOCK
SCALAR_STYLE.FOLDED_BLOCK
COLLECTION_STYLE.BLOCK
COLLECTION_STYLE.FLOW
CHOMPING_MODE.CLIP
CHOMPING_MODE.STRIP
CHOMPING_MODE.KEEP}}
