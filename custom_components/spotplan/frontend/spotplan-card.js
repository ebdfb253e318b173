// The Spotplan card (MIT). Built from card/ by scripts/card; do not edit. Notices follow the code.
var Q2=Object.defineProperty;var Z0=Object.getOwnPropertyDescriptor;var m=(H,C,V)=>()=>{if(V)throw V[0];try{return H&&(C=H(H=0)),C}catch(L){throw V=[L],L}};var c0=(H,C)=>{for(var V in C)Q2(H,V,{get:C[V],enumerable:!0})};var y=(H,C,V,L)=>{for(var M=L>1?void 0:L?Z0(C,V):C,r=H.length-1,e;r>=0;r--)(e=H[r])&&(M=(L?e(C,V,M):e(M))||M);return L&&M&&Q2(C,V,M),M};var K2,q2=m(()=>{K2={card:{language:"de",card_description:"Der Plan f\xFCr deine Ger\xE4te und Batterien, mit Preisen, Gr\xFCnden und Bedienung.",config_title:"Titel",config_config_entry_id:"Zuhause",config_hours:"Stunden voraus",config_past_hours:"Stunden zur\xFCck",config_hide:"Ausblenden",help_title:"Leer: kein Titel.",help_config_entry_id:"Nur bei mehr als einem Zuhause n\xF6tig.",help_hours:"Leer: 36, auf schmalen Karten 24.",help_past_hours:"Leer: 4.",help_hide:"Was weggelassen wird.",part_price:"Preis",part_energy:"Solar und Verbrauch",part_grid:"Netz",part_batteries:"Batterien",part_appliances:"Ger\xE4te",part_controls:"Schaltfl\xE4chen",feed_starting:"Spotplan startet \u2026",feed_stopped:"Dieses Zuhause ist deaktiviert oder wurde nicht geladen. Siehe Spotplan unter Einstellungen \u2192 Ger\xE4te & Dienste.",feed_no_home:"Es gibt kein Zuhause zum Anzeigen. F\xFCge Spotplan unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu oder w\xE4hle in den Einstellungen der Karte ein Zuhause.",feed_forbidden:"Du hast keine Berechtigung, dieses Zuhause zu sehen.",no_plan:"Es gibt noch keinen Plan.",now_nothing:"Nichts l\xE4uft",now_running_one:"{name} l\xE4uft",now_running_many:"{name} laufen",now_due_one:"{name} sollte jetzt laufen",now_due_many:"{name} sollten jetzt laufen",now_charge:"{name} l\xE4dt",now_discharge:"{name} entl\xE4dt",now_hold:"{name} h\xE4lt die Ladung",now_no_charge:"{name} wartet mit dem Laden",now_storing:"{name} speichert Solarstrom",now_supplying:"{name} versorgt das Haus",now_should_charge:"{name} sollte jetzt laden",now_should_discharge:"{name} sollte jetzt entladen",next_run:"als N\xE4chstes startet {name} ({time})",next_charge:"als N\xE4chstes l\xE4dt {name} ({time})",next_discharge:"als N\xE4chstes entl\xE4dt {name} ({time})",saved_measured:"heute gespart",saved_runs:"heute gespart",saved_estimate:"heute gespart, gesch\xE4tzt",saved_advice:"w\xE4ren heute gespart worden",planned_saving:"Dieser Plan spart voraussichtlich {amount}.",advising:"Spotplan ber\xE4t nur.",advising_advice:"Es wird nichts geschaltet, bis du die Steuerung einschaltest.",take_control:"Einschalten",shedding:"Der Sicherungsschutz drosselt Verbraucher.",shedding_advice:"Sie laufen von selbst weiter, sobald wieder Platz ist.",problem:"Etwas braucht deine Aufmerksamkeit.",repairs:"Reparaturen",short_task:"{name}: Es fehlen {amount}.",short_final_level:"{name} verfehlt den Endstand um {amount}.",short_import_limit:"Die Anschlussgrenze wird um {amount} \xFCberschritten.",short_export_limit:"Die Einspeisegrenze wird um {amount} \xFCberschritten.",advice_task:"W\xE4hle eine sp\xE4tere Fertig-Zeit oder ein gr\xF6\xDFeres Zeitfenster, oder starte jetzt.",advice_final_level:"Senke den Endstand oder erlaube das Laden aus dem Netz.",advice_import_limit:"Verbrauche zu dieser Zeit weniger oder pr\xFCfe die Anschlussgrenze in den Einstellungen von Spotplan.",advice_export_limit:"Verbrauche zu dieser Zeit mehr oder erlaube Spotplan in den Netzeinstellungen, die Solaranlage zu drosseln.",now:"jetzt",price_now:"jetzt {price}",export_price:"Einspeisepreis",solar:"Solar",load:"Verbrauch",import:"Bezug",export:"Einspeisung",limit:"Grenze {power}",kind_measured:"Gemessen",kind_planned:"Geplant",kind_estimated:"Sch\xE4tzung",kind_unknown:"Keine Daten",scrubber:"Zeitpunkt im Plan",mode_auto:"Automatik",mode_charge:"Laden",mode_discharge:"Entladen",mode_hold:"Halten",mode_no_charge:"Nicht laden",level_unknown:"Ladestand unbekannt",override_until:"\xFCbersteuert bis {time}",device_off:"Steuerung aus",state_idle:"Nichts geplant",state_waiting:"Wartet",state_planned:"Geplant",state_running:"L\xE4uft",state_paused:"Pausiert",state_done:"Fertig",state_skipped:"\xDCbersprungen",state_failed:"Fehlgeschlagen",running_until:"L\xE4uft bis {time}",starts_at:"Startet {time}",resumes_at:"Weiter {time}",runs:"L\xE4uft",window:"Zeitfenster",cost:"Kosten",saving:"Ersparnis",no_run:"Kein Lauf steht an.",more:"Details und Bedienung",run_now:"Jetzt starten",skip:"\xDCberspringen",request:"Lauf planen",ready_by:"Fertig bis",set:"\xDCbernehmen",mode:"Modus",duration:"Dauer",override:"\xDCbersteuern",back_to_plan:"Zur\xFCck zum Plan"},reasons:{}}});var V2,j2=m(()=>{V2={card:{language:"en",card_description:"The plan for your appliances and batteries, with prices, reasons and controls.",config_title:"Title",config_config_entry_id:"Home",config_hours:"Hours ahead",config_past_hours:"Hours back",config_hide:"Hide",help_title:"None if empty.",help_config_entry_id:"Only needed with more than one home.",help_hours:"If empty: 36, or 24 on a narrow card.",help_past_hours:"If empty: 4.",help_hide:"The parts to leave out.",part_price:"Price",part_energy:"Solar and load",part_grid:"Grid",part_batteries:"Batteries",part_appliances:"Appliances",part_controls:"Buttons",feed_starting:"Spotplan is starting\u2026",feed_stopped:"This home is disabled or failed to load. See Spotplan under Settings \u2192 Devices & services.",feed_no_home:"There is no home to show. Add Spotplan under Settings \u2192 Devices & services, or choose a home in this card's settings.",feed_forbidden:"You have no permission to see this home.",no_plan:"There is no plan yet.",now_nothing:"Nothing is running",now_running_one:"{name} is running",now_running_many:"{name} are running",now_due_one:"{name} should run now",now_due_many:"{name} should run now",now_charge:"{name} is charging",now_discharge:"{name} is discharging",now_hold:"{name} is saving its charge",now_no_charge:"{name} is holding off charging",now_storing:"{name} is storing solar",now_supplying:"{name} is powering the home",now_should_charge:"{name} should charge now",now_should_discharge:"{name} should discharge now",next_run:"next, {name} starts at {time}",next_charge:"next, {name} charges at {time}",next_discharge:"next, {name} discharges at {time}",saved_measured:"saved today",saved_runs:"saved today",saved_estimate:"saved today, estimated",saved_advice:"could have been saved today",planned_saving:"This plan is expected to save {amount}.",advising:"Spotplan only advises.",advising_advice:"Nothing is switched until you turn control on.",take_control:"Turn on",shedding:"The fuse guard is holding loads back.",shedding_advice:"They come back by themselves when there is room.",problem:"Something needs your attention.",repairs:"Repairs",short_task:"{name} falls short by {amount}.",short_final_level:"{name} misses its final level by {amount}.",short_import_limit:"The line limit is passed by {amount}.",short_export_limit:"The export limit is passed by {amount}.",advice_task:"Give it a later ready-by time or a wider window, or run it now.",advice_final_level:"Lower its final level, or let it charge from the grid.",advice_import_limit:"Use less at that time, or check the line limit in Spotplan's settings.",advice_export_limit:"Use more at that time, or let Spotplan cut solar back in its grid settings.",now:"now",price_now:"{price} now",export_price:"Export price",solar:"Solar",load:"Load",import:"Import",export:"Export",limit:"Limit {power}",kind_measured:"Measured",kind_planned:"Planned",kind_estimated:"Estimate",kind_unknown:"No data",scrubber:"Time in the plan",mode_auto:"Auto",mode_charge:"Charge",mode_discharge:"Discharge",mode_hold:"Hold",mode_no_charge:"No charge",level_unknown:"Level unknown",override_until:"overridden until {time}",device_off:"control off",state_idle:"Nothing planned",state_waiting:"Waiting",state_planned:"Planned",state_running:"Running",state_paused:"Paused",state_done:"Done",state_skipped:"Skipped",state_failed:"Failed",running_until:"On until {time}",starts_at:"Starts {time}",resumes_at:"Resumes {time}",runs:"Runs",window:"Window",cost:"Cost",saving:"Saving",no_run:"No run is waiting.",more:"Details and controls",run_now:"Run now",skip:"Skip",request:"Plan a run",ready_by:"Ready by",set:"Set",mode:"Mode",duration:"For",override:"Override",back_to_plan:"Back to the plan"},reasons:{}}});var Y2,X2=m(()=>{Y2={card:{language:"nl",card_description:"Het plan voor je apparaten en batterijen, met prijzen, redenen en bediening.",config_title:"Titel",config_config_entry_id:"Woning",config_hours:"Uren vooruit",config_past_hours:"Uren terug",config_hide:"Verbergen",help_title:"Leeg: geen titel.",help_config_entry_id:"Alleen nodig bij meer dan \xE9\xE9n woning.",help_hours:"Leeg: 36, op een smalle kaart 24.",help_past_hours:"Leeg: 4.",help_hide:"De delen die worden weggelaten.",part_price:"Prijs",part_energy:"Zon en verbruik",part_grid:"Net",part_batteries:"Batterijen",part_appliances:"Apparaten",part_controls:"Knoppen",feed_starting:"Spotplan wordt gestart\u2026",feed_stopped:"Deze woning is uitgeschakeld of niet geladen. Zie Spotplan onder Instellingen \u2192 Apparaten & diensten.",feed_no_home:"Er is geen woning om te tonen. Voeg Spotplan toe onder Instellingen \u2192 Apparaten & diensten, of kies een woning in de instellingen van deze kaart.",feed_forbidden:"Je hebt geen toestemming om deze woning te zien.",no_plan:"Er is nog geen plan.",now_nothing:"Er staat niets aan",now_running_one:"{name} staat aan",now_running_many:"{name} staan aan",now_due_one:"{name} kan nu het beste aan",now_due_many:"{name} kunnen nu het beste aan",now_charge:"{name} laadt op",now_discharge:"{name} ontlaadt",now_hold:"{name} bewaart de lading",now_no_charge:"{name} wacht met laden",now_storing:"{name} slaat zonnestroom op",now_supplying:"{name} voedt de woning",now_should_charge:"{name} kan nu het beste laden",now_should_discharge:"{name} kan nu het beste ontladen",next_run:"hierna start {name} ({time})",next_charge:"hierna laadt {name} ({time})",next_discharge:"hierna ontlaadt {name} ({time})",saved_measured:"vandaag bespaard",saved_runs:"vandaag bespaard",saved_estimate:"vandaag bespaard, geschat",saved_advice:"had je vandaag kunnen besparen",planned_saving:"Dit plan bespaart naar verwachting {amount}.",advising:"Spotplan adviseert alleen.",advising_advice:"Er wordt niets geschakeld tot je de besturing aanzet.",take_control:"Aanzetten",shedding:"De zekeringbewaking houdt verbruikers tegen.",shedding_advice:"Ze gaan vanzelf verder zodra er ruimte is.",problem:"Er is iets dat je aandacht vraagt.",repairs:"Reparaties",short_task:"{name} komt {amount} tekort.",short_final_level:"{name} mist het eindniveau met {amount}.",short_import_limit:"De aansluitlimiet wordt met {amount} overschreden.",short_export_limit:"De terugleverlimiet wordt met {amount} overschreden.",advice_task:"Kies een latere eindtijd of een ruimer tijdvenster, of start nu.",advice_final_level:"Verlaag het eindniveau of sta laden vanaf het net toe.",advice_import_limit:"Gebruik dan minder, of controleer de aansluitlimiet in de instellingen van Spotplan.",advice_export_limit:"Gebruik dan meer, of laat Spotplan in de netinstellingen de zonnepanelen terugregelen.",now:"nu",price_now:"nu {price}",export_price:"Terugleverprijs",solar:"Zon",load:"Verbruik",import:"Afname",export:"Teruglevering",limit:"Limiet {power}",kind_measured:"Gemeten",kind_planned:"Gepland",kind_estimated:"Schatting",kind_unknown:"Geen gegevens",scrubber:"Tijdstip in het plan",mode_auto:"Automatisch",mode_charge:"Laden",mode_discharge:"Ontladen",mode_hold:"Vasthouden",mode_no_charge:"Niet laden",level_unknown:"Niveau onbekend",override_until:"handmatig tot {time}",device_off:"besturing uit",state_idle:"Niets gepland",state_waiting:"Wacht",state_planned:"Gepland",state_running:"Bezig",state_paused:"Gepauzeerd",state_done:"Klaar",state_skipped:"Overgeslagen",state_failed:"Mislukt",running_until:"Aan tot {time}",starts_at:"Start {time}",resumes_at:"Hervat {time}",runs:"Draait",window:"Tijdvenster",cost:"Kosten",saving:"Besparing",no_run:"Er staat geen beurt klaar.",more:"Details en bediening",run_now:"Nu starten",skip:"Overslaan",request:"Beurt plannen",ready_by:"Klaar om",set:"Instellen",mode:"Modus",duration:"Duur",override:"Overnemen",back_to_plan:"Terug naar het plan"},reasons:{}}});function j(H){let{card:C}=J2(H);return(V,L={})=>L2(C[V],L)}var O0,J2,L2,C5,g1=m(()=>{"use strict";q2();j2();X2();O0={en:V2,de:K2,nl:Y2},J2=H=>O0[H.split("-")[0]??""]??V2,L2=(H,C)=>H.replace(/\{(\w+)\}/g,(V,L)=>C[L]??V);C5=H=>J2(H).reasons});function e2(H){for(let V of["hours","past_hours"]){let{min:L,max:M}=L5[V],r=H[V]??L;if(typeof r!="number"||!(r>=L&&r<=M))throw new Error(`${V} must be a number from ${L} to ${M}`)}let C=H.hide??[];if(!Array.isArray(C)||C.some(V=>!M2.includes(V)))throw new Error(`hide must be a list of: ${M2.join(", ")}`)}function M5(){let H=r2(),C=M=>({name:M,selector:{number:{...L5[M],mode:"box",unit_of_measurement:"h"}}}),V=M2.map(M=>({value:M,label:H(`part_${M}`)})),L=(M,r)=>r?H(`${M}_${r}`):"";return{schema:[{name:"title",selector:{text:{}}},{name:"config_entry_id",selector:{config_entry:{integration:"spotplan"}}},{name:"",type:"grid",schema:[C("past_hours"),C("hours")]},{name:"hide",selector:{select:{multiple:!0,mode:"list",options:V}}}],computeLabel:({name:M})=>L("config",M),computeHelper:({name:M})=>L("help",M),assertConfig:e2}}var k1,M2,H5,V5,L5,r2,t2=m(()=>{"use strict";g1();k1="spotplan-card",M2=["price","energy","grid","batteries","appliances","controls"],H5=[12,24,36],V5=4,L5={hours:{min:3,max:36},past_hours:{min:0,max:12}},r2=()=>j(document.documentElement.lang)});var y1,w1,i2,r5,i1,e5,o1,t5,o2,a2=m(()=>{y1=globalThis,w1=y1.ShadowRoot&&(y1.ShadyCSS===void 0||y1.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,i2=Symbol(),r5=new WeakMap,i1=class{constructor(C,V,L){if(this._$cssResult$=!0,L!==i2)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=C,this.t=V}get styleSheet(){let C=this.o,V=this.t;if(w1&&C===void 0){let L=V!==void 0&&V.length===1;L&&(C=r5.get(V)),C===void 0&&((this.o=C=new CSSStyleSheet).replaceSync(this.cssText),L&&r5.set(V,C))}return C}toString(){return this.cssText}},e5=H=>new i1(typeof H=="string"?H:H+"",void 0,i2),o1=(H,...C)=>{let V=H.length===1?H[0]:C.reduce((L,M,r)=>L+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+H[r+1],H[0]);return new i1(V,H,i2)},t5=(H,C)=>{if(w1)H.adoptedStyleSheets=C.map(V=>V instanceof CSSStyleSheet?V:V.styleSheet);else for(let V of C){let L=document.createElement("style"),M=y1.litNonce;M!==void 0&&L.setAttribute("nonce",M),L.textContent=V.cssText,H.appendChild(L)}},o2=w1?H=>H:H=>H instanceof CSSStyleSheet?(C=>{let V="";for(let L of C.cssRules)V+=L.cssText;return e5(V)})(H):H});var g0,k0,y0,w0,b0,_0,b1,i5,B0,P0,a1,A1,_1,o5,w,n1=m(()=>{a2();a2();({is:g0,defineProperty:k0,getOwnPropertyDescriptor:y0,getOwnPropertyNames:w0,getOwnPropertySymbols:b0,getPrototypeOf:_0}=Object),b1=globalThis,i5=b1.trustedTypes,B0=i5?i5.emptyScript:"",P0=b1.reactiveElementPolyfillSupport,a1=(H,C)=>H,A1={toAttribute(H,C){switch(C){case Boolean:H=H?B0:null;break;case Object:case Array:H=H==null?H:JSON.stringify(H)}return H},fromAttribute(H,C){let V=H;switch(C){case Boolean:V=H!==null;break;case Number:V=H===null?null:Number(H);break;case Object:case Array:try{V=JSON.parse(H)}catch{V=null}}return V}},_1=(H,C)=>!g0(H,C),o5={attribute:!0,type:String,converter:A1,reflect:!1,useDefault:!1,hasChanged:_1};Symbol.metadata??=Symbol("metadata"),b1.litPropertyMetadata??=new WeakMap;w=class extends HTMLElement{static addInitializer(C){this._$Ei(),(this.l??=[]).push(C)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(C,V=o5){if(V.state&&(V.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(C)&&((V=Object.create(V)).wrapped=!0),this.elementProperties.set(C,V),!V.noAccessor){let L=Symbol(),M=this.getPropertyDescriptor(C,L,V);M!==void 0&&k0(this.prototype,C,M)}}static getPropertyDescriptor(C,V,L){let{get:M,set:r}=y0(this.prototype,C)??{get(){return this[V]},set(e){this[V]=e}};return{get:M,set(e){let t=M?.call(this);r?.call(this,e),this.requestUpdate(C,t,L)},configurable:!0,enumerable:!0}}static getPropertyOptions(C){return this.elementProperties.get(C)??o5}static _$Ei(){if(this.hasOwnProperty(a1("elementProperties")))return;let C=_0(this);C.finalize(),C.l!==void 0&&(this.l=[...C.l]),this.elementProperties=new Map(C.elementProperties)}static finalize(){if(this.hasOwnProperty(a1("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(a1("properties"))){let V=this.properties,L=[...w0(V),...b0(V)];for(let M of L)this.createProperty(M,V[M])}let C=this[Symbol.metadata];if(C!==null){let V=litPropertyMetadata.get(C);if(V!==void 0)for(let[L,M]of V)this.elementProperties.set(L,M)}this._$Eh=new Map;for(let[V,L]of this.elementProperties){let M=this._$Eu(V,L);M!==void 0&&this._$Eh.set(M,V)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(C){let V=[];if(Array.isArray(C)){let L=new Set(C.flat(1/0).reverse());for(let M of L)V.unshift(o2(M))}else C!==void 0&&V.push(o2(C));return V}static _$Eu(C,V){let L=V.attribute;return L===!1?void 0:typeof L=="string"?L:typeof C=="string"?C.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(C=>this.enableUpdating=C),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(C=>C(this))}addController(C){(this._$EO??=new Set).add(C),this.renderRoot!==void 0&&this.isConnected&&C.hostConnected?.()}removeController(C){this._$EO?.delete(C)}_$E_(){let C=new Map,V=this.constructor.elementProperties;for(let L of V.keys())this.hasOwnProperty(L)&&(C.set(L,this[L]),delete this[L]);C.size>0&&(this._$Ep=C)}createRenderRoot(){let C=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return t5(C,this.constructor.elementStyles),C}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(C=>C.hostConnected?.())}enableUpdating(C){}disconnectedCallback(){this._$EO?.forEach(C=>C.hostDisconnected?.())}attributeChangedCallback(C,V,L){this._$AK(C,L)}_$ET(C,V){let L=this.constructor.elementProperties.get(C),M=this.constructor._$Eu(C,L);if(M!==void 0&&L.reflect===!0){let r=(L.converter?.toAttribute!==void 0?L.converter:A1).toAttribute(V,L.type);this._$Em=C,r==null?this.removeAttribute(M):this.setAttribute(M,r),this._$Em=null}}_$AK(C,V){let L=this.constructor,M=L._$Eh.get(C);if(M!==void 0&&this._$Em!==M){let r=L.getPropertyOptions(M),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:A1;this._$Em=M;let t=e.fromAttribute(V,r.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(C,V,L,M=!1,r){if(C!==void 0){let e=this.constructor;if(M===!1&&(r=this[C]),L??=e.getPropertyOptions(C),!((L.hasChanged??_1)(r,V)||L.useDefault&&L.reflect&&r===this._$Ej?.get(C)&&!this.hasAttribute(e._$Eu(C,L))))return;this.C(C,V,L)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(C,V,{useDefault:L,reflect:M,wrapped:r},e){L&&!(this._$Ej??=new Map).has(C)&&(this._$Ej.set(C,e??V??this[C]),r!==!0||e!==void 0)||(this._$AL.has(C)||(this.hasUpdated||L||(V=void 0),this._$AL.set(C,V)),M===!0&&this._$Em!==C&&(this._$Eq??=new Set).add(C))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(V){Promise.reject(V)}let C=this.scheduleUpdate();return C!=null&&await C,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,r]of this._$Ep)this[M]=r;this._$Ep=void 0}let L=this.constructor.elementProperties;if(L.size>0)for(let[M,r]of L){let{wrapped:e}=r,t=this[M];e!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,r,t)}}let C=!1,V=this._$AL;try{C=this.shouldUpdate(V),C?(this.willUpdate(V),this._$EO?.forEach(L=>L.hostUpdate?.()),this.update(V)):this._$EM()}catch(L){throw C=!1,this._$EM(),L}C&&this._$AE(V)}willUpdate(C){}_$AE(C){this._$EO?.forEach(V=>V.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(C)),this.updated(C)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(C){return!0}update(C){this._$Eq&&=this._$Eq.forEach(V=>this._$ET(V,this[V])),this._$EM()}updated(C){}firstUpdated(C){}};w.elementStyles=[],w.shadowRootOptions={mode:"open"},w[a1("elementProperties")]=new Map,w[a1("finalized")]=new Map,P0?.({ReactiveElement:w}),(b1.reactiveElementVersions??=[]).push("2.1.2")});function s5(H,C){if(!m2(H)||!H.hasOwnProperty("raw"))throw Error("invalid template strings array");return A5!==void 0?A5.createHTML(C):C}function U(H,C,V=H,L){if(C===O)return C;let M=L!==void 0?V._$Co?.[L]:V._$Cl,r=m1(C)?void 0:C._$litDirective$;return M?.constructor!==r&&(M?._$AO?.(!1),r===void 0?M=void 0:(M=new r(H),M._$AT(H,V,L)),L!==void 0?(V._$Co??=[])[L]=M:V._$Cl=M),M!==void 0&&(C=U(H,M._$AS(H,C.values),M,L)),C}var n2,a5,B1,A5,d2,b,p2,T0,I,p1,m1,m2,v5,A2,d1,n5,d5,N,p5,m5,x5,l2,l,h,K7,O,p,l5,W,u5,l1,P1,X,G,T1,R1,F1,E1,Z5,R0,c5,z=m(()=>{n2=globalThis,a5=H=>H,B1=n2.trustedTypes,A5=B1?B1.createPolicy("lit-html",{createHTML:H=>H}):void 0,d2="$lit$",b=`lit$${Math.random().toFixed(9).slice(2)}$`,p2="?"+b,T0=`<${p2}>`,I=document,p1=()=>I.createComment(""),m1=H=>H===null||typeof H!="object"&&typeof H!="function",m2=Array.isArray,v5=H=>m2(H)||typeof H?.[Symbol.iterator]=="function",A2=`[ 	
\f\r]`,d1=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,n5=/-->/g,d5=/>/g,N=RegExp(`>|${A2}(?:([^\\s"'>=/]+)(${A2}*=${A2}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),p5=/'/g,m5=/"/g,x5=/^(?:script|style|textarea|title)$/i,l2=H=>(C,...V)=>({_$litType$:H,strings:C,values:V}),l=l2(1),h=l2(2),K7=l2(3),O=Symbol.for("lit-noChange"),p=Symbol.for("lit-nothing"),l5=new WeakMap,W=I.createTreeWalker(I,129);u5=(H,C)=>{let V=H.length-1,L=[],M,r=C===2?"<svg>":C===3?"<math>":"",e=d1;for(let t=0;t<V;t++){let o=H[t],i,A,a=-1,n=0;for(;n<o.length&&(e.lastIndex=n,A=e.exec(o),A!==null);)n=e.lastIndex,e===d1?A[1]==="!--"?e=n5:A[1]!==void 0?e=d5:A[2]!==void 0?(x5.test(A[2])&&(M=RegExp("</"+A[2],"g")),e=N):A[3]!==void 0&&(e=N):e===N?A[0]===">"?(e=M??d1,a=-1):A[1]===void 0?a=-2:(a=e.lastIndex-A[2].length,i=A[1],e=A[3]===void 0?N:A[3]==='"'?m5:p5):e===m5||e===p5?e=N:e===n5||e===d5?e=d1:(e=N,M=void 0);let d=e===N&&H[t+1].startsWith("/>")?" ":"";r+=e===d1?o+T0:a>=0?(L.push(i),o.slice(0,a)+d2+o.slice(a)+b+d):o+b+(a===-2?t:d)}return[s5(H,r+(H[V]||"<?>")+(C===2?"</svg>":C===3?"</math>":"")),L]},l1=class H{constructor({strings:C,_$litType$:V},L){let M;this.parts=[];let r=0,e=0,t=C.length-1,o=this.parts,[i,A]=u5(C,V);if(this.el=H.createElement(i,L),W.currentNode=this.el.content,V===2||V===3){let a=this.el.content.firstChild;a.replaceWith(...a.childNodes)}for(;(M=W.nextNode())!==null&&o.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let a of M.getAttributeNames())if(a.endsWith(d2)){let n=A[e++],d=M.getAttribute(a).split(b),v=/([.?@])?(.*)/.exec(n);o.push({type:1,index:r,name:v[2],strings:d,ctor:v[1]==="."?T1:v[1]==="?"?R1:v[1]==="@"?F1:G}),M.removeAttribute(a)}else a.startsWith(b)&&(o.push({type:6,index:r}),M.removeAttribute(a));if(x5.test(M.tagName)){let a=M.textContent.split(b),n=a.length-1;if(n>0){M.textContent=B1?B1.emptyScript:"";for(let d=0;d<n;d++)M.append(a[d],p1()),W.nextNode(),o.push({type:2,index:++r});M.append(a[n],p1())}}}else if(M.nodeType===8)if(M.data===p2)o.push({type:2,index:r});else{let a=-1;for(;(a=M.data.indexOf(b,a+1))!==-1;)o.push({type:7,index:r}),a+=b.length-1}r++}}static createElement(C,V){let L=I.createElement("template");return L.innerHTML=C,L}};P1=class{constructor(C,V){this._$AV=[],this._$AN=void 0,this._$AD=C,this._$AM=V}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(C){let{el:{content:V},parts:L}=this._$AD,M=(C?.creationScope??I).importNode(V,!0);W.currentNode=M;let r=W.nextNode(),e=0,t=0,o=L[0];for(;o!==void 0;){if(e===o.index){let i;o.type===2?i=new X(r,r.nextSibling,this,C):o.type===1?i=new o.ctor(r,o.name,o.strings,this,C):o.type===6&&(i=new E1(r,this,C)),this._$AV.push(i),o=L[++t]}e!==o?.index&&(r=W.nextNode(),e++)}return W.currentNode=I,M}p(C){let V=0;for(let L of this._$AV)L!==void 0&&(L.strings!==void 0?(L._$AI(C,L,V),V+=L.strings.length-2):L._$AI(C[V])),V++}},X=class H{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(C,V,L,M){this.type=2,this._$AH=p,this._$AN=void 0,this._$AA=C,this._$AB=V,this._$AM=L,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let C=this._$AA.parentNode,V=this._$AM;return V!==void 0&&C?.nodeType===11&&(C=V.parentNode),C}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(C,V=this){C=U(this,C,V),m1(C)?C===p||C==null||C===""?(this._$AH!==p&&this._$AR(),this._$AH=p):C!==this._$AH&&C!==O&&this._(C):C._$litType$!==void 0?this.$(C):C.nodeType!==void 0?this.T(C):v5(C)?this.k(C):this._(C)}O(C){return this._$AA.parentNode.insertBefore(C,this._$AB)}T(C){this._$AH!==C&&(this._$AR(),this._$AH=this.O(C))}_(C){this._$AH!==p&&m1(this._$AH)?this._$AA.nextSibling.data=C:this.T(I.createTextNode(C)),this._$AH=C}$(C){let{values:V,_$litType$:L}=C,M=typeof L=="number"?this._$AC(C):(L.el===void 0&&(L.el=l1.createElement(s5(L.h,L.h[0]),this.options)),L);if(this._$AH?._$AD===M)this._$AH.p(V);else{let r=new P1(M,this),e=r.u(this.options);r.p(V),this.T(e),this._$AH=r}}_$AC(C){let V=l5.get(C.strings);return V===void 0&&l5.set(C.strings,V=new l1(C)),V}k(C){m2(this._$AH)||(this._$AH=[],this._$AR());let V=this._$AH,L,M=0;for(let r of C)M===V.length?V.push(L=new H(this.O(p1()),this.O(p1()),this,this.options)):L=V[M],L._$AI(r),M++;M<V.length&&(this._$AR(L&&L._$AB.nextSibling,M),V.length=M)}_$AR(C=this._$AA.nextSibling,V){for(this._$AP?.(!1,!0,V);C!==this._$AB;){let L=a5(C).nextSibling;a5(C).remove(),C=L}}setConnected(C){this._$AM===void 0&&(this._$Cv=C,this._$AP?.(C))}},G=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(C,V,L,M,r){this.type=1,this._$AH=p,this._$AN=void 0,this.element=C,this.name=V,this._$AM=M,this.options=r,L.length>2||L[0]!==""||L[1]!==""?(this._$AH=Array(L.length-1).fill(new String),this.strings=L):this._$AH=p}_$AI(C,V=this,L,M){let r=this.strings,e=!1;if(r===void 0)C=U(this,C,V,0),e=!m1(C)||C!==this._$AH&&C!==O,e&&(this._$AH=C);else{let t=C,o,i;for(C=r[0],o=0;o<r.length-1;o++)i=U(this,t[L+o],V,o),i===O&&(i=this._$AH[o]),e||=!m1(i)||i!==this._$AH[o],i===p?C=p:C!==p&&(C+=(i??"")+r[o+1]),this._$AH[o]=i}e&&!M&&this.j(C)}j(C){C===p?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,C??"")}},T1=class extends G{constructor(){super(...arguments),this.type=3}j(C){this.element[this.name]=C===p?void 0:C}},R1=class extends G{constructor(){super(...arguments),this.type=4}j(C){this.element.toggleAttribute(this.name,!!C&&C!==p)}},F1=class extends G{constructor(C,V,L,M,r){super(C,V,L,M,r),this.type=5}_$AI(C,V=this){if((C=U(this,C,V,0)??p)===O)return;let L=this._$AH,M=C===p&&L!==p||C.capture!==L.capture||C.once!==L.once||C.passive!==L.passive,r=C!==p&&(L===p||M);M&&this.element.removeEventListener(this.name,this,L),r&&this.element.addEventListener(this.name,this,C),this._$AH=C}handleEvent(C){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,C):this._$AH.handleEvent(C)}},E1=class{constructor(C,V,L){this.element=C,this.type=6,this._$AN=void 0,this._$AM=V,this.options=L}get _$AU(){return this._$AM._$AU}_$AI(C){U(this,C)}},Z5={M:d2,P:b,A:p2,C:1,L:u5,R:P1,D:v5,V:U,I:X,H:G,N:R1,U:F1,B:T1,F:E1},R0=n2.litHtmlPolyfillSupport;R0?.(l1,X),(n2.litHtmlVersions??=[]).push("3.3.3");c5=(H,C,V)=>{let L=V?.renderBefore??C,M=L._$litPart$;if(M===void 0){let r=V?.renderBefore??null;L._$litPart$=M=new X(C.insertBefore(p1(),r),r,void 0,V??{})}return M._$AI(H),M}});var v2,P,F0,S5=m(()=>{n1();n1();z();z();v2=globalThis,P=class extends w{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let C=super.createRenderRoot();return this.renderOptions.renderBefore??=C.firstChild,C}update(C){let V=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(C),this._$Do=c5(V,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return O}};P._$litElement$=!0,P.finalized=!0,v2.litElementHydrateSupport?.({LitElement:P});F0=v2.litElementPolyfillSupport;F0?.({LitElement:P});(v2.litElementVersions??=[]).push("4.2.2")});var h5=m(()=>{});var f=m(()=>{n1();z();S5();h5()});var f5=m(()=>{});function D1(H){return(C,V)=>typeof V=="object"?D0(H,C,V):((L,M,r)=>{let e=M.hasOwnProperty(r);return M.constructor.createProperty(r,L),e?Object.getOwnPropertyDescriptor(M,r):void 0})(H,C,V)}var E0,D0,x2=m(()=>{n1();E0={attribute:!0,type:String,converter:A1,reflect:!1,hasChanged:_1},D0=(H=E0,C,V)=>{let{kind:L,metadata:M}=V,r=globalThis.litPropertyMetadata.get(M);if(r===void 0&&globalThis.litPropertyMetadata.set(M,r=new Map),L==="setter"&&((H=Object.create(H)).wrapped=!0),r.set(V.name,H),L==="accessor"){let{name:e}=V;return{set(t){let o=C.get.call(this);C.set.call(this,t),this.requestUpdate(e,o,H,!0,t)},init(t){return t!==void 0&&this.C(e,void 0,H,t),t}}}if(L==="setter"){let{name:e}=V;return function(t){let o=this[e];C.call(this,t),this.requestUpdate(e,o,H,!0,t)}}throw Error("Unsupported decorator location: "+L)}});function T(H){return D1({...H,state:!0,attribute:!1})}var O5=m(()=>{x2();});var g5=m(()=>{});var Y=m(()=>{});var k5=m(()=>{Y();});var y5=m(()=>{Y();});var w5=m(()=>{Y();});var b5=m(()=>{Y();});var _5=m(()=>{Y();});var B5=m(()=>{f5();x2();O5();g5();k5();y5();w5();b5();_5()});var N1,W1,J,s2=m(()=>{N1={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},W1=H=>(...C)=>({_$litDirective$:H,values:C}),J=class{constructor(C){}get _$AU(){return this._$AM._$AU}_$AT(C,V,L){this._$Ct=C,this._$AM=V,this._$Ci=L}_$AS(C,V){return this.update(C,V)}update(C,V){return this.render(...V)}}});var $0,P5,T5,C1,R,N0,R5,F5,I1,E5=m(()=>{z();({I:$0}=Z5),P5=H=>H,T5=()=>document.createComment(""),C1=(H,C,V)=>{let L=H._$AA.parentNode,M=C===void 0?H._$AB:C._$AA;if(V===void 0){let r=L.insertBefore(T5(),M),e=L.insertBefore(T5(),M);V=new $0(r,e,H,H.options)}else{let r=V._$AB.nextSibling,e=V._$AM,t=e!==H;if(t){let o;V._$AQ?.(H),V._$AM=H,V._$AP!==void 0&&(o=H._$AU)!==e._$AU&&V._$AP(o)}if(r!==M||t){let o=V._$AA;for(;o!==r;){let i=P5(o).nextSibling;P5(L).insertBefore(o,M),o=i}}}return V},R=(H,C,V=H)=>(H._$AI(C,V),H),N0={},R5=(H,C=N0)=>H._$AH=C,F5=H=>H._$AH,I1=H=>{H._$AR(),H._$AA.remove()}});var D5,v1,$5=m(()=>{z();s2();E5();D5=(H,C,V)=>{let L=new Map;for(let M=C;M<=V;M++)L.set(H[M],M);return L},v1=W1(class extends J{constructor(H){if(super(H),H.type!==N1.CHILD)throw Error("repeat() can only be used in text expressions")}dt(H,C,V){let L;V===void 0?V=C:C!==void 0&&(L=C);let M=[],r=[],e=0;for(let t of H)M[e]=L?L(t,e):e,r[e]=V(t,e),e++;return{values:r,keys:M}}render(H,C,V){return this.dt(H,C,V).values}update(H,[C,V,L]){let M=F5(H),{values:r,keys:e}=this.dt(C,V,L);if(!Array.isArray(M))return this.ut=e,r;let t=this.ut??=[],o=[],i,A,a=0,n=M.length-1,d=0,v=r.length-1;for(;a<=n&&d<=v;)if(M[a]===null)a++;else if(M[n]===null)n--;else if(t[a]===e[d])o[d]=R(M[a],r[d]),a++,d++;else if(t[n]===e[v])o[v]=R(M[n],r[v]),n--,v--;else if(t[a]===e[v])o[v]=R(M[a],r[v]),C1(H,o[v+1],M[a]),a++,v--;else if(t[n]===e[d])o[d]=R(M[n],r[d]),C1(H,M[a],M[n]),n--,d++;else if(i===void 0&&(i=D5(e,d,v),A=D5(t,a,n)),i.has(t[a]))if(i.has(t[n])){let s=A.get(e[d]),u=s!==void 0?M[s]:null;if(u===null){let c=C1(H,M[a]);R(c,r[d]),o[d]=c}else o[d]=R(u,r[d]),C1(H,M[a],u),M[s]=null;d++}else I1(M[n]),n--;else I1(M[a]),a++;for(;d<=v;){let s=C1(H,o[v+1]);R(s,r[d]),o[d++]=s}for(;a<=n;){let s=M[a++];s!==null&&I1(s)}return this.ut=e,R5(H,o),O}})});var u2=m(()=>{$5()});var F=m(()=>{"use strict"});function c2(H,C){let V=[];for(let{start:L,batteries:M}of H){let r=M[C.id]?.mode,e=V.at(-1);e&&e.mode===r&&e.end===L?e.end+=9e5:r&&V.push({mode:r,start:L,end:L+9e5})}return V}function I5({runs:H},C){let L=H.filter(N5).flatMap(M=>M.periods.map(([r])=>r)).filter(M=>M>C);return L.length?Math.min(...L):void 0}function W0(H,C,V){let{say:L}=C,M=H.appliances.filter(o=>o.run_state==="running"),r=o=>H.home.control&&o.control,e=o=>M.filter(i=>(r(i)&&i.kind!=="advice")===o).map(i=>i.name),t=[];for(let[o,i]of[["now_running",e(!0)],["now_due",e(!1)]]){let A=C.list(i);i.length&&t.push(L(`${o}_${i.length>1?"many":"one"}`,{name:A}))}for(let o of H.batteries){let{name:i,commanded:A,mode:a}=o,n=x1(H.timeline.slots,V)?.batteries[o.id]?.power_w??0;A&&A!=="auto"?t.push(L(`now_${A}`,{name:i})):!A&&(a==="charge"||a==="discharge")?t.push(L(`now_should_${a}`,{name:i})):a==="auto"&&Math.abs(n)>=50&&t.push(L(n>0?"now_storing":"now_supplying",{name:i}))}return t}function I0(H,C,V){let L=[...H.appliances.map(r=>({word:"next_run",name:r.name,start:I5(r,V)??0})),...H.batteries.flatMap(r=>c2(H.timeline.slots,r).flatMap(({mode:e,start:t})=>e==="charge"||e==="discharge"?{word:`next_${e}`,name:r.name,start:t}:[]))],[M]=L.filter(({start:r})=>r>V).sort((r,e)=>r.start-e.start);return M&&C.say(M.word,{name:M.name,time:C.when(M.start,V)})}function U5(H,C,V){let{say:L}=C;if(H.home.status==="no_plan")return L("no_plan");let M=W0(H,C,V),r=M.length?C.list(M):L("now_nothing"),e=I0(H,C,V);return e?`${r}; ${e}.`:`${r}.`}function G5(H,C,V){let{say:L}=C,M=Z2(H),r=I5(H,V);if(M?.state==="running"){let e=M.periods.find(([,t])=>t>V)?.[1];return e?L("running_until",{time:C.when(e,V)}):L("state_running")}return H.run_state==="failed"||!M||!r?L(`state_${H.run_state}`):L(M.state==="paused"?"resumes_at":"starts_at",{time:C.when(r,V)})}var N5,x1,W5,Z2,Q=m(()=>{"use strict";F();N5=H=>!["done","skipped","failed"].includes(H.state),x1=(H,C)=>H.find(V=>V.start<=C&&C<V.start+9e5),W5=(H,C,V)=>H.periods.some(([L,M])=>L<V&&C<M),Z2=({runs:H})=>H.find(C=>C.state==="running")??H.find(N5)});function S2({plan:H,format:C,now:V},L){let{say:M}=C,r=Math.floor(L/9e5)*9e5,e=C.span(r,r+9e5,V),t=x1(H.timeline.slots,L);if(!t)return{title:e,tag:M("kind_unknown"),figures:[],reasons:[]};let o=n=>`${C.price(n)}/kWh`,i=n=>C.power(Math.abs(n)),A=z5([[M("part_price"),t.import_price,o],[M("export_price"),t.pv_w||H.batteries.length?t.export_price:null,o],[M("solar"),t.pv_w||null,i],[M("load"),t.load_w,i],[M((t.grid_w??0)<0?"export":"import"),t.grid_w,i]]),a=[];for(let{id:n,name:d}of H.batteries){let{mode:v,power_w:s,percent:u,reason:c}=t.batteries[n]??{},k=[v&&M(`mode_${v}`),s&&`${s>0?"+":"\u2212"}${i(s)}`,u!=null&&C.percent(u)].filter(Boolean);k.length&&A.push([d,k.join(" \xB7 ")]),c&&a.push({name:d,text:C.reason(c,V)})}for(let{name:n,runs:d}of H.appliances){let v=d.find(u=>W5(u,r,r+9e5)),s=v&&(v.reason?C.reason(v.reason,V):M(`state_${v.state}`));s&&a.push({name:n,text:s})}return{title:e,tag:M(`kind_${t.kind}`),figures:A,reasons:a}}function h2({format:H,now:C},V,L){let{say:M}=H,r=e=>H.money(e);return{title:V.name,tag:M(`state_${L.state}`),figures:[...L.periods.map(([e,t],o)=>[o?"":M("runs"),H.span(e,t,C)]),[M("window"),H.span(L.earliest,L.latest_end,C)],...z5([[M("cost"),L.cost,r],[M("saving"),L.saving||null,r]])],reasons:L.reason?[{text:H.reason(L.reason,C)}]:[]}}function Q5(H){let{pointed:C,plan:V}=H;if(!C)return;let L=V.appliances.find(({id:r})=>r===C.run?.applianceId),M=L?.runs.find(({id:r})=>r===C.run?.id);return L&&M?h2(H,L,M):S2(H,C.time)}function U1({title:H,tag:C,figures:V,reasons:L}){return[`${H}, ${C}`,...V.map(M=>M.join(" ")),...L.map(({name:M,text:r})=>M?`${M}: ${r}`:r)].join(". ")}var z5,f2=m(()=>{"use strict";Q();F();z5=H=>H.flatMap(([C,V,L])=>V==null?[]:[[C,L(V)]])});var q5,K5,j5,X5,Y5,J5,C3,H3,V3,L3,M3,O2,r3,s1=m(()=>{q5="M12,2L1,21H23M12,6L19.53,19H4.47M11,10V14H13V10M11,16V18H13V16",K5="M18.92 2C18.72 1.42 18.16 1 17.5 1H6.5C5.84 1 5.29 1.42 5.08 2L3 8V16C3 16.55 3.45 17 4 17H5C5.55 17 6 16.55 6 16V15H18V16C18 16.55 18.45 17 19 17H20C20.55 17 21 16.55 21 16V8L18.92 2M6.5 12C5.67 12 5 11.33 5 10.5S5.67 9 6.5 9 8 9.67 8 10.5 7.33 12 6.5 12M17.5 12C16.67 12 16 11.33 16 10.5S16.67 9 17.5 9 19 9.67 19 10.5 18.33 12 17.5 12M5 7L6.5 2.5H17.5L19 7H5M7 20H11V18L17 21H13V23L7 20Z",j5="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",X5="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",Y5="M19 17C20.21 17 22 16.2 22 14S20.21 11 19 11H17V9H19C21.2 9 22 7.21 22 6C22 3.8 20.21 3 19 3H17V2H16V3H8V2H7V3H2V5H7V7H5C3.79 7 2 7.8 2 10S3.79 13 5 13H7V15H5C3.79 15 2 15.8 2 18S3.79 21 5 21H7V22H8V21H16V22H17V21H22V19H17V17H19M19 13C19.45 13 20 13.19 20 14S19.45 15 19 15H17V13H19M16 11H8V9H16V11M19 5C19.45 5 20 5.2 20 6C20 6.45 19.81 7 19 7H17V5H19M8 5H16V7H8V5M5 11C4.55 11 4 10.81 4 10S4.55 9 5 9H7V11H5M8 13H16V15H8V13M5 19C4.55 19 4 18.81 4 18S4.55 17 5 17H7V19H5M16 19H8V17H16V19Z",J5="M15 9H16V7.5H20V9H21C21.55 9 22 9.45 22 10V21C22 21.55 21.55 22 21 22H15C14.45 22 14 21.55 14 21V10C14 9.45 14.45 9 15 9M16 11V14H20V11H16M12 5.69L7 10.19V18H12V20H5V12H2L12 3L14.78 5.5H14V7.17L13.76 7.27L12 5.69Z",C3="M11,9H13V7H11M12,20C7.59,20 4,16.41 4,12C4,7.59 7.59,4 12,4C16.41,4 20,7.59 20,12C20,16.41 16.41,20 12,20M12,2A10,10 0 0,0 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M11,17H13V11H11V17Z",H3="M20,11H23V13H20V11M1,11H4V13H1V11M13,1V4H11V1H13M4.92,3.5L7.05,5.64L5.63,7.05L3.5,4.93L4.92,3.5M16.95,5.63L19.07,3.5L20.5,4.93L18.37,7.05L16.95,5.63M12,6A6,6 0 0,1 18,12C18,14.22 16.79,16.16 15,17.2V19A1,1 0 0,1 14,20H10A1,1 0 0,1 9,19V17.2C7.21,16.16 6,14.22 6,12A6,6 0 0,1 12,6M14,21V22A1,1 0 0,1 13,23H11A1,1 0 0,1 10,22V21H14M11,18H13V15.87C14.73,15.43 16,13.86 16,12A4,4 0 0,0 12,8A4,4 0 0,0 8,12C8,13.86 9.27,15.43 11,15.87V18Z",V3="M8,5.14V19.14L19,12.14L8,5.14Z",L3="M16 7V3H14V7H10V3H8V7C7 7 6 8 6 9V14.5L9.5 18V21H14.5V18L18 14.5V9C18 8 17 7 16 7M16 13.67L13.09 16.59L12.67 17H11.33L10.92 16.59L8 13.67V9.09C8 9.06 8.06 9 8.09 9H15.92C15.95 9 16 9.06 16 9.09V13.67Z",M3="M6,2H18V8H18V8L14,12L18,16V16H18V22H6V16H6V16L10,12L6,8V8H6V2M16,16.5L12,12.5L8,16.5V20H16V16.5M12,11.5L16,7.5V4H8V7.5L12,11.5M10,6H14V6.75L12,8.75L10,6.75V6Z",O2="M14.83,11.17C16.39,12.73 16.39,15.27 14.83,16.83C13.27,18.39 10.73,18.39 9.17,16.83L14.83,11.17M6,2H18A2,2 0 0,1 20,4V20A2,2 0 0,1 18,22H6A2,2 0 0,1 4,20V4A2,2 0 0,1 6,2M7,4A1,1 0 0,0 6,5A1,1 0 0,0 7,6A1,1 0 0,0 8,5A1,1 0 0,0 7,4M10,4A1,1 0 0,0 9,5A1,1 0 0,0 10,6A1,1 0 0,0 11,5A1,1 0 0,0 10,4M12,8A6,6 0 0,0 6,14A6,6 0 0,0 12,20A6,6 0 0,0 18,14A6,6 0 0,0 12,8Z",r3="M8 2C6.89 2 6 2.89 6 4V16C6 17.11 6.89 18 8 18H9V20H6V22H9C10.11 22 11 21.11 11 20V18H13V20C13 21.11 13.89 22 15 22H18V20H15V18H16C17.11 18 18 17.11 18 16V4C18 2.89 17.11 2 16 2H8M12 4.97A2 2 0 0 1 14 6.97A2 2 0 0 1 12 8.97A2 2 0 0 1 10 6.97A2 2 0 0 1 12 4.97M10 14.5H14V16H10V14.5Z"});var _,u1=m(()=>{"use strict";f();_=H=>l`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${H} /></svg>`});function G1(H,{id:C,name:V}){if(!H.shows("controls"))return p;let L=H.opened===C,M=H.format.say("more");return l`<button
    class="round quiet"
    title=${M}
    aria-label="${M}: ${V}"
    aria-expanded=${L}
    @click=${()=>H.toggle(C)}
  >${_(L?X5:j5)}</button>`}function e3(H,C,V){return l`<div class="drawer" role="group" aria-label=${H}>
    ${C?l`<p>${C}</p>`:p}
    <div class="controls">${V}</div>
  </div>`}function t3(H){return C=>{C.preventDefault(),H(new FormData(C.target))}}function i3(H,C){if(H.opened!==C.id)return p;let{format:V,now:L}=H,{say:M}=V,{entities:r}=C,e=Z2(C),t=n=>r[n]?l`<button @click=${()=>H.act("button.press",{entity_id:r[n]})}>${M(n)}</button>`:p,o=t3(n=>H.act("time.set_value",{entity_id:r.ready_by,time:n.get("time")})),i=V.zone===V.homeZone?"":` (${V.homeZone})`,A=l`<form @submit=${o}>
    <label>
      ${M("ready_by")}${i}
      <input name="time" type="time" required .value=${C.ready_by??""} />
    </label>
    <button>${M("set")}</button>
  </form>`,a=e?.reason?V.reason(e.reason,L):"";return e3(C.name,e?a:M("no_run"),[e?.state==="running"?p:t("run_now"),t(e?"skip":"request"),r.ready_by?A:p])}function o3(H,C){if(H.opened!==C.id)return p;let{format:V,now:L}=H,{say:M}=V,r=a=>H.act("spotplan.override_battery",{entity_id:C.entity,...a}),e=t3(a=>r({mode:a.get("mode"),duration:{minutes:Number(a.get("hours"))*60}})),t=C.override?.mode??"charge",o=l`<form @submit=${e}>
    <label>
      ${M("mode")}
      <select name="mode">
        ${C.modes.map(a=>l`<option value=${a} ?selected=${a===t}>${M(`mode_${a}`)}</option>`)}
      </select>
    </label>
    <label>
      ${M("duration")}
      <select name="hours">
        ${U0.map(a=>l`<option value=${a} ?selected=${a===1}>${V.number(a,1)} h</option>`)}
      </select>
    </label>
    <button>${M("override")}</button>
  </form>`,i=l`<button @click=${()=>r({mode:"none"})}>${M("back_to_plan")}</button>`,A=C.reason?V.reason(C.reason,L):"";return e3(C.name,A,C.entity?[o,C.override?i:p]:p)}var U0,g2=m(()=>{"use strict";s1();f();Q();u1();U0=[.5,1,2,4,8,24]});var a3,G0,k2,A3=m(()=>{z();s2();a3="important",G0=" !"+a3,k2=W1(class extends J{constructor(H){if(super(H),H.type!==N1.ATTRIBUTE||H.name!=="style"||H.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(H){return Object.keys(H).reduce((C,V)=>{let L=H[V];return L==null?C:C+`${V=V.includes("-")?V:V.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${L};`},"")}update(H,[C]){let{style:V}=H.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(C)),this.render(C);for(let L of this.ft)C[L]==null&&(this.ft.delete(L),L.includes("-")?V.removeProperty(L):V[L]=null);for(let L in C){let M=C[L];if(M!=null){this.ft.add(L);let r=typeof M=="string"&&M.endsWith(G0);L.includes("-")||r?V.setProperty(L,r?M.slice(0,-11):M,r?a3:""):V[L]=M}}return O}})});var n3=m(()=>{A3()});function y2(H,C){return C-(H.closest(".chart")?.getBoundingClientRect().top??0)}function E(H,C){let{axis:V,pointed:L}=H,M=t=>{let o=t.currentTarget,i=V.timeAt(t.clientX-o.getBoundingClientRect().left);H.point({time:i,y:y2(o,t.clientY),run:C.runAt?.(i)})},r=t=>t.pointerType==="mouse"&&H.point(void 0),e=L&&!L.run?Math.floor(L.time/9e5)*9e5:void 0;return l`<div class="row ${C.kind}">
    <div class="label">${C.label}</div>
    <div
      class="plot"
      @pointermove=${M}
      @pointerdown=${M}
      @pointerleave=${r}
      @pointercancel=${()=>H.point(void 0)}
    >
      <svg width="100%" height=${C.height} aria-hidden="true">
        ${z0(H)}${C.drawing}
        <line class="now" x1=${V.x(H.now)} x2=${V.x(H.now)} y2="100%" />
      </svg>
      ${C.overlay}
      ${e===void 0?p:l`<div class="cursor" style=${H1(H,e,e+9e5)}></div>`}
    </div>
    <div class="buttons">${C.buttons}</div>
  </div>`}function H1({axis:H},C,V){return k2({left:`${H.x(C)}px`,width:`${H.x(V)-H.x(C)}px`})}function z0({axis:H,now:C}){return h`<rect class="past" width=${H.x(C)} height="100%" />
    ${H.ticks.map(({time:V,midnight:L})=>{let M=H.x(V);return h`<line class=${L?"midnight":"rule"} x1=${M} x2=${M} y2="100%" />`})}`}function V1({axis:H},C,V){return C.ticks.map(L=>{let M=C.y(L);return h`<line class=${L?"rule":"zero"} x2=${H.width} y1=${M} y2=${M} />
      <text class="tick" x=${H.width+5} y=${M}>${V(L)}</text>`})}function w2({axis:H,format:C,now:V},L){let M=Math.max(H.x(V),8),r=t=>t>12&&(!L||Math.abs(t-M)>38),e=t=>k2({left:`${t}px`});return l`<div class="hours">
    ${H.ticks.map(({time:t,label:o,midnight:i})=>r(H.x(t))?l`<span class=${i?"day":""} style=${e(H.x(t))}>${o}</span>`:p)}
    ${L?l`<span class="flag" style=${e(M)}>${C.say("now")}</span>`:p}
  </div>`}var B,Z1=m(()=>{"use strict";f();n3();F();B=(H,C)=>l`<span class="key"><i class="swatch ${H}"></i>${C}</span>`});function b2({earliest:H,latest_end:C,periods:V}){return[Math.min(H,...V.flat()),Math.max(C,...V.flat())]}function j0(H,C){let V=([M,r])=>M<=C&&C<r,L=H.filter(M=>V(b2(M)));return L.find(M=>M.periods.some(V))??L.at(-1)}function X0(H,C,V){let{axis:L}=H,[M,r]=b2(V),e=V.periods.filter(i=>L.overlaps(...i)),t=({target:i})=>{let A=i;A.matches(":focus-visible")&&H.point({time:L.clamp(e[0]?.[0]??M),y:y2(A,A.getBoundingClientRect().top),run:{applianceId:C.id,id:V.id}})},o=H.pointed?.run?.applianceId===C.id&&H.pointed.run.id===V.id;return l`<div class="run ${V.state} ${o?"pointed":""}">
    <div
      class="window"
      role="img"
      tabindex="0"
      aria-label=${U1(h2(H,C,V))}
      style=${H1(H,M,r)}
      @focus=${t}
      @blur=${()=>o&&H.point(void 0)}
    ></div>
    ${e.map(i=>l`<div class="bar" aria-hidden="true" style=${H1(H,...i)}>${K0[V.state]}</div>`)}
  </div>`}function d3(H,C){let{format:V,now:L}=H,{name:M,entities:r}=C,e=C.runs.filter(i=>H.axis.overlaps(...b2(i))),t=[G5(C,V,L),!C.control&&V.say("device_off")],o=l`<button
    class="round"
    title=${V.say("run_now")}
    aria-label="${V.say("run_now")}: ${M}"
    ?disabled=${C.run_state==="running"}
    @click=${()=>H.act("button.press",{entity_id:r.run_now})}
  >${_(V3)}</button>`;return l`${E(H,{kind:"lane",height:Q0,label:l`<span class="device ${C.run_state}">
      ${_(q0[C.kind]??L3)}
      <span class="name" title=${M}>${M}</span>
      <span class="status">${t.filter(Boolean).join(" \xB7 ")}</span>
    </span>`,drawing:p,overlay:v1(e,i=>i.id,i=>X0(H,C,i)),buttons:[r.run_now&&H.shows("controls")?o:p,G1(H,C)],runAt(i){let A=j0(e,i);return A&&{applianceId:C.id,id:A.id}}})}${i3(H,C)}`}var Q0,q0,K0,p3=m(()=>{"use strict";s1();f();u2();f2();Q();g2();u1();Z1();Q0=38,q0={programme:O2,connected:O2,hours:M3,boiler:r3,heating:Y5,car:K5,advice:H3},K0={done:"\u2713",failed:"!"}});function z1(H,C){return H==null||C==null?NaN:H<C?-1:H>C?1:H>=C?0:NaN}function Y0(H,C){return H==null||C==null?NaN:C<H?-1:C>H?1:C>=H?0:NaN}function m3(H){let C,V,L;H.length!==2?(C=z1,V=(t,o)=>z1(H(t),o),L=(t,o)=>H(t)-o):(C=H===z1||H===Y0?H:J0,V=H,L=H);function M(t,o,i=0,A=t.length){if(i<A){if(C(o,o)!==0)return A;do{let a=i+A>>>1;V(t[a],o)<0?i=a+1:A=a}while(i<A)}return i}function r(t,o,i=0,A=t.length){if(i<A){if(C(o,o)!==0)return A;do{let a=i+A>>>1;V(t[a],o)<=0?i=a+1:A=a}while(i<A)}return i}function e(t,o,i=0,A=t.length){let a=M(t,o,i,A-1);return a>i&&L(t[a-1],o)>-L(t[a],o)?a-1:a}return{left:M,center:e,right:r}}function J0(){return 0}function C7(H){return H===null?NaN:+H}function v3(H){return function(C,V,L=V){if(!((V=+V)>=0))throw new RangeError("invalid rx");if(!((L=+L)>=0))throw new RangeError("invalid ry");let{data:M,width:r,height:e}=C;if(!((r=Math.floor(r))>=0))throw new RangeError("invalid width");if(!((e=Math.floor(e!==void 0?e:M.length/r))>=0))throw new RangeError("invalid height");if(!r||!e||!V&&!L)return C;let t=V&&H(V),o=L&&H(L),i=M.slice();return t&&o?(L1(t,i,M,r,e),L1(t,M,i,r,e),L1(t,i,M,r,e),M1(o,M,i,r,e),M1(o,i,M,r,e),M1(o,M,i,r,e)):t?(L1(t,M,i,r,e),L1(t,i,M,r,e),L1(t,M,i,r,e)):o&&(M1(o,M,i,r,e),M1(o,i,M,r,e),M1(o,M,i,r,e)),C}}function L1(H,C,V,L,M){for(let r=0,e=L*M;r<e;)H(C,V,r,r+=L,1)}function M1(H,C,V,L,M){for(let r=0,e=L*M;r<L;++r)H(C,V,r,r+e,L)}function H7(H){let C=x3(H);return(V,L,M,r,e)=>{M<<=2,r<<=2,e<<=2,C(V,L,M+0,r+0,e),C(V,L,M+1,r+1,e),C(V,L,M+2,r+2,e),C(V,L,M+3,r+3,e)}}function x3(H){let C=Math.floor(H);if(C===H)return V7(H);let V=H-C,L=2*H+1;return(M,r,e,t,o)=>{if(!((t-=o)>=e))return;let i=C*r[e],A=o*C,a=A+o;for(let n=e,d=e+A;n<d;n+=o)i+=r[Math.min(t,n)];for(let n=e,d=t;n<=d;n+=o)i+=r[Math.min(t,n+A)],M[n]=(i+V*(r[Math.max(e,n-a)]+r[Math.min(t,n+a)]))/L,i-=r[Math.max(e,n-A)]}}function V7(H){let C=2*H+1;return(V,L,M,r,e)=>{if(!((r-=e)>=M))return;let t=H*L[M],o=e*H;for(let i=M,A=M+o;i<A;i+=e)t+=L[Math.min(r,i)];for(let i=M,A=r;i<=A;i+=e)t+=L[Math.min(r,i+o)],V[i]=t/C,t-=L[Math.max(M,i-o)]}}function _2(H,C,V){let L=(C-H)/Math.max(0,V),M=Math.floor(Math.log10(L)),r=L/Math.pow(10,M),e=r>=M7?10:r>=r7?5:r>=e7?2:1,t,o,i;return M<0?(i=Math.pow(10,-M)/e,t=Math.round(H*i),o=Math.round(C*i),t/i<H&&++t,o/i>C&&--o,i=-i):(i=Math.pow(10,M)*e,t=Math.round(H/i),o=Math.round(C/i),t*i<H&&++t,o*i>C&&--o),o<t&&.5<=V&&V<2?_2(H,C,V*2):[t,o,i]}function B2(H,C,V){if(C=+C,H=+H,V=+V,!(V>0))return[];if(H===C)return[H];let L=C<H,[M,r,e]=L?_2(C,H,V):_2(H,C,V);if(!(r>=M))return[];let t=r-M+1,o=new Array(t);if(L)if(e<0)for(let i=0;i<t;++i)o[i]=(r-i)/-e;else for(let i=0;i<t;++i)o[i]=(r-i)*e;else if(e<0)for(let i=0;i<t;++i)o[i]=(M+i)/-e;else for(let i=0;i<t;++i)o[i]=(M+i)*e;return o}function t7(H){return function(V,L=0,M=V.length){let r=M-(L=+L);for(;r;){let e=H()*r--|0,t=V[r+L];V[r+L]=V[e+L],V[e+L]=t}return V}}var l3,h9,f9,O9,g9,k9,L7,y9,M7,r7,e7,w9,s3=m(()=>{l3=m3(z1),h9=l3.right,f9=l3.left,O9=m3(C7).center,g9=v3(x3),k9=v3(H7);L7=Array.prototype,y9=L7.slice,M7=Math.sqrt(50),r7=Math.sqrt(10),e7=Math.sqrt(2);w9=t7(Math.random)});function u3(H){this._+=H[0];for(let C=1,V=H.length;C<V;++C)this._+=arguments[C]+H[C]}function o7(H){let C=Math.floor(H);if(!(C>=0))throw new Error(`invalid digits: ${H}`);if(C>15)return u3;let V=10**C;return function(L){this._+=L[0];for(let M=1,r=L.length;M<r;++M)this._+=Math.round(arguments[M]*V)/V+L[M]}}function Z3(H,C,V,L){return H===V&&C===L}function a7(H){let C=Math.floor(H);if(!(C<=15))return Z3;let V=10**C,L=function(M){return Math.round(M*V)};return function(M,r,e,t){return L(M)===L(e)&&L(r)===L(t)}}function A7(){return new r1}var c1,P2,q,i7,r1,c3=m(()=>{c1=Math.PI,P2=2*c1,q=1e-6,i7=P2-q;r1=class{constructor(C){this._x0=this._y0=this._x1=this._y1=null,this._="",this._append=C==null?u3:o7(C),this._equal=C==null?Z3:a7(C)}moveTo(C,V){this._append`M${this._x0=this._x1=+C},${this._y0=this._y1=+V}`}closePath(){this._x1!==null&&(this._x1=this._x0,this._y1=this._y0,this._append`Z`)}lineTo(C,V){this._append`L${this._x1=+C},${this._y1=+V}`}quadraticCurveTo(C,V,L,M){this._append`Q${+C},${+V},${this._x1=+L},${this._y1=+M}`}bezierCurveTo(C,V,L,M,r,e){this._append`C${+C},${+V},${+L},${+M},${this._x1=+r},${this._y1=+e}`}arcTo(C,V,L,M,r){if(C=+C,V=+V,L=+L,M=+M,r=+r,r<0)throw new Error(`negative radius: ${r}`);let e=this._x1,t=this._y1,o=L-C,i=M-V,A=e-C,a=t-V,n=A*A+a*a;if(this._x1===null)this._append`M${this._x1=C},${this._y1=V}`;else if(n>q)if(!(Math.abs(a*o-i*A)>q)||!r)this._append`L${this._x1=C},${this._y1=V}`;else{let d=L-e,v=M-t,s=o*o+i*i,u=d*d+v*v,c=Math.sqrt(s),k=Math.sqrt(n),K=r*Math.tan((c1-Math.acos((s+n-u)/(2*c*k)))/2),$=K/k,z2=K/c;Math.abs($-1)>q&&this._append`L${C+$*A},${V+$*a}`,this._append`A${r},${r},0,0,${+(a*d>A*v)},${this._x1=C+z2*o},${this._y1=V+z2*i}`}}arc(C,V,L,M,r,e){if(C=+C,V=+V,L=+L,e=!!e,L<0)throw new Error(`negative radius: ${L}`);let t=L*Math.cos(M),o=L*Math.sin(M),i=C+t,A=V+o,a=1^e,n=e?M-r:r-M;if(this._x1===null?this._append`M${i},${A}`:(Math.abs(this._x1-i)>q||Math.abs(this._y1-A)>q)&&this._append`L${i},${A}`,!!L){if(n<0&&(n=n%P2+P2),n>i7)this._append`A${L},${L},0,1,${a},${C-t},${V-o}A${L},${L},0,1,${a},${this._x1=i},${this._y1=A}`;else if(n>q){let d=C+L*Math.cos(r),v=V+L*Math.sin(r);if(n>=c1&&this._equal(i,A,d,v)){n/=2;let s=M+n;this._append`A${L},${L},0,${+(n>=c1)},${a},${C+L*Math.cos(s)},${V+L*Math.sin(s)}`}this._append`A${L},${L},0,${+(n>=c1)},${a},${this._x1=d},${this._y1=v}`}}}rect(C,V,L,M){this._append`M${this._x0=this._x1=+C},${this._y0=this._y1=+V}h${L=+L}v${+M}h${-L}Z`}toString(){return this._}};A7.prototype=r1.prototype});function Z(H){return function(){return H}}function y3(H){let C=3;return H.digits=function(V){if(!arguments.length)return C;if(V==null)C=null;else{let L=Math.floor(V);if(!(L>=0))throw new RangeError(`invalid digits: ${V}`);C=L}return H},()=>new r1(C)}function w3(H){return typeof H=="object"&&"length"in H?H:Array.from(H)}function b3(H){this._context=H}function S1(H){return new b3(H)}function _3(H){return H[0]}function B3(H){return H[1]}function F2(H,C){var V=Z(!0),L=null,M=S1,r=null,e=y3(t);H=typeof H=="function"?H:H===void 0?_3:Z(H),C=typeof C=="function"?C:C===void 0?B3:Z(C);function t(o){var i,A=(o=w3(o)).length,a,n=!1,d;for(L==null&&(r=M(d=e())),i=0;i<=A;++i)!(i<A&&V(a=o[i],i,o))===n&&((n=!n)?r.lineStart():r.lineEnd()),n&&r.point(+H(a,i,o),+C(a,i,o));if(d)return r=null,d+""||null}return t.x=function(o){return arguments.length?(H=typeof o=="function"?o:Z(+o),t):H},t.y=function(o){return arguments.length?(C=typeof o=="function"?o:Z(+o),t):C},t.defined=function(o){return arguments.length?(V=typeof o=="function"?o:Z(!!o),t):V},t.curve=function(o){return arguments.length?(M=o,L!=null&&(r=M(L)),t):M},t.context=function(o){return arguments.length?(o==null?L=r=null:r=M(L=o),t):L},t}function P3(H,C,V){var L=null,M=Z(!0),r=null,e=S1,t=null,o=y3(i);H=typeof H=="function"?H:H===void 0?_3:Z(+H),C=typeof C=="function"?C:Z(C===void 0?0:+C),V=typeof V=="function"?V:V===void 0?B3:Z(+V);function i(a){var n,d,v,s=(a=w3(a)).length,u,c=!1,k,K=new Array(s),$=new Array(s);for(r==null&&(t=e(k=o())),n=0;n<=s;++n){if(!(n<s&&M(u=a[n],n,a))===c)if(c=!c)d=n,t.areaStart(),t.lineStart();else{for(t.lineEnd(),t.lineStart(),v=n-1;v>=d;--v)t.point(K[v],$[v]);t.lineEnd(),t.areaEnd()}c&&(K[n]=+H(u,n,a),$[n]=+C(u,n,a),t.point(L?+L(u,n,a):K[n],V?+V(u,n,a):$[n]))}if(k)return t=null,k+""||null}function A(){return F2().defined(M).curve(e).context(r)}return i.x=function(a){return arguments.length?(H=typeof a=="function"?a:Z(+a),L=null,i):H},i.x0=function(a){return arguments.length?(H=typeof a=="function"?a:Z(+a),i):H},i.x1=function(a){return arguments.length?(L=a==null?null:typeof a=="function"?a:Z(+a),i):L},i.y=function(a){return arguments.length?(C=typeof a=="function"?a:Z(+a),V=null,i):C},i.y0=function(a){return arguments.length?(C=typeof a=="function"?a:Z(+a),i):C},i.y1=function(a){return arguments.length?(V=a==null?null:typeof a=="function"?a:Z(+a),i):V},i.lineX0=i.lineY0=function(){return A().x(H).y(C)},i.lineY1=function(){return A().x(H).y(V)},i.lineX1=function(){return A().x(L).y(C)},i.defined=function(a){return arguments.length?(M=typeof a=="function"?a:Z(!!a),i):M},i.curve=function(a){return arguments.length?(e=a,r!=null&&(t=e(r)),i):e},i.context=function(a){return arguments.length?(a==null?r=t=null:t=e(r=a),i):r},i}function T3(H){this._curve=H}function d7(H){function C(V){return new T3(H(V))}return C._curve=H,C}function D(){}function q1(H,C,V){H._context.bezierCurveTo((2*H._x0+H._x1)/3,(2*H._y0+H._y1)/3,(H._x0+2*H._x1)/3,(H._y0+2*H._y1)/3,(H._x0+4*H._x1+C)/6,(H._y0+4*H._y1+V)/6)}function E2(H){this._context=H}function l7(H){this._context=H}function v7(H){this._context=H}function F3(H,C){this._basis=new E2(H),this._beta=C}function K1(H,C,V){H._context.bezierCurveTo(H._x1+H._k*(H._x2-H._x0),H._y1+H._k*(H._y2-H._y0),H._x2+H._k*(H._x1-C),H._y2+H._k*(H._y1-V),H._x2,H._y2)}function D2(H,C){this._context=H,this._k=(1-C)/6}function $2(H,C){this._context=H,this._k=(1-C)/6}function N2(H,C){this._context=H,this._k=(1-C)/6}function W2(H,C,V){var L=H._x1,M=H._y1,r=H._x2,e=H._y2;if(H._l01_a>S3){var t=2*H._l01_2a+3*H._l01_a*H._l12_a+H._l12_2a,o=3*H._l01_a*(H._l01_a+H._l12_a);L=(L*t-H._x0*H._l12_2a+H._x2*H._l01_2a)/o,M=(M*t-H._y0*H._l12_2a+H._y2*H._l01_2a)/o}if(H._l23_a>S3){var i=2*H._l23_2a+3*H._l23_a*H._l12_a+H._l12_2a,A=3*H._l23_a*(H._l23_a+H._l12_a);r=(r*i+H._x1*H._l23_2a-C*H._l12_2a)/A,e=(e*i+H._y1*H._l23_2a-V*H._l12_2a)/A}H._context.bezierCurveTo(L,M,r,e,H._x2,H._y2)}function E3(H,C){this._context=H,this._alpha=C}function D3(H,C){this._context=H,this._alpha=C}function $3(H,C){this._context=H,this._alpha=C}function x7(H){this._context=H}function h3(H){return H<0?-1:1}function f3(H,C,V){var L=H._x1-H._x0,M=C-H._x1,r=(H._y1-H._y0)/(L||M<0&&-0),e=(V-H._y1)/(M||L<0&&-0),t=(r*M+e*L)/(L+M);return(h3(r)+h3(e))*Math.min(Math.abs(r),Math.abs(e),.5*Math.abs(t))||0}function O3(H,C){var V=H._x1-H._x0;return V?(3*(H._y1-H._y0)/V-C)/2:C}function T2(H,C,V){var L=H._x0,M=H._y0,r=H._x1,e=H._y1,t=(r-L)/3;H._context.bezierCurveTo(L+t,M+t*C,r-t,e-t*V,r,e)}function j1(H){this._context=H}function s7(H){this._context=new N3(H)}function N3(H){this._context=H}function W3(H){return new j1(H)}function u7(H){this._context=H}function g3(H){var C,V=H.length-1,L,M=new Array(V),r=new Array(V),e=new Array(V);for(M[0]=0,r[0]=2,e[0]=H[0]+2*H[1],C=1;C<V-1;++C)M[C]=1,r[C]=4,e[C]=4*H[C]+2*H[C+1];for(M[V-1]=2,r[V-1]=7,e[V-1]=8*H[V-1]+H[V],C=1;C<V;++C)L=M[C]/r[C-1],r[C]-=L,e[C]-=L*e[C-1];for(M[V-1]=e[V-1]/r[V-1],C=V-2;C>=0;--C)M[C]=(e[C]-M[C+1])/r[C];for(r[V-1]=(H[V]+M[V-1])/2,C=0;C<V-1;++C)r[C]=2*H[C+1]-M[C+1];return[M,r]}function Z7(H,C){this._context=H,this._t=C}var n7,R2,e1,S3,Q1,P9,k3,T9,R9,F9,p7,E9,R3,D9,$9,N9,W9,I9,m7,U9,G9,z9,Q9,q9,K9,j9,X9,I3=m(()=>{c3();n7=Math.cos,R2=Math.sin,e1=Math.sqrt,S3=1e-12,Q1=Math.PI,P9=Q1/2,k3=2*Q1;T9=Array.prototype.slice;b3.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._point=0},lineEnd:function(){(this._line||this._line!==0&&this._point===1)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1,this._line?this._context.lineTo(H,C):this._context.moveTo(H,C);break;case 1:this._point=2;default:this._context.lineTo(H,C);break}}};R9=d7(S1);T3.prototype={areaStart:function(){this._curve.areaStart()},areaEnd:function(){this._curve.areaEnd()},lineStart:function(){this._curve.lineStart()},lineEnd:function(){this._curve.lineEnd()},point:function(H,C){this._curve.point(C*Math.sin(H),C*-Math.cos(H))}};F9=e1(3),p7=e1(1/3),E9=p7*2,R3=R2(Q1/10)/R2(7*Q1/10),D9=R2(k3/10)*R3,$9=-n7(k3/10)*R3,N9=e1(3),W9=e1(3),I9=e1(3)/2,m7=1/e1(12),U9=(m7/2+1)*3;E2.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._y0=this._y1=NaN,this._point=0},lineEnd:function(){switch(this._point){case 3:q1(this,this._x1,this._y1);case 2:this._context.lineTo(this._x1,this._y1);break}(this._line||this._line!==0&&this._point===1)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1,this._line?this._context.lineTo(H,C):this._context.moveTo(H,C);break;case 1:this._point=2;break;case 2:this._point=3,this._context.lineTo((5*this._x0+this._x1)/6,(5*this._y0+this._y1)/6);default:q1(this,H,C);break}this._x0=this._x1,this._x1=H,this._y0=this._y1,this._y1=C}};l7.prototype={areaStart:D,areaEnd:D,lineStart:function(){this._x0=this._x1=this._x2=this._x3=this._x4=this._y0=this._y1=this._y2=this._y3=this._y4=NaN,this._point=0},lineEnd:function(){switch(this._point){case 1:{this._context.moveTo(this._x2,this._y2),this._context.closePath();break}case 2:{this._context.moveTo((this._x2+2*this._x3)/3,(this._y2+2*this._y3)/3),this._context.lineTo((this._x3+2*this._x2)/3,(this._y3+2*this._y2)/3),this._context.closePath();break}case 3:{this.point(this._x2,this._y2),this.point(this._x3,this._y3),this.point(this._x4,this._y4);break}}},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1,this._x2=H,this._y2=C;break;case 1:this._point=2,this._x3=H,this._y3=C;break;case 2:this._point=3,this._x4=H,this._y4=C,this._context.moveTo((this._x0+4*this._x1+H)/6,(this._y0+4*this._y1+C)/6);break;default:q1(this,H,C);break}this._x0=this._x1,this._x1=H,this._y0=this._y1,this._y1=C}};v7.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._y0=this._y1=NaN,this._point=0},lineEnd:function(){(this._line||this._line!==0&&this._point===3)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1;break;case 1:this._point=2;break;case 2:this._point=3;var V=(this._x0+4*this._x1+H)/6,L=(this._y0+4*this._y1+C)/6;this._line?this._context.lineTo(V,L):this._context.moveTo(V,L);break;case 3:this._point=4;default:q1(this,H,C);break}this._x0=this._x1,this._x1=H,this._y0=this._y1,this._y1=C}};F3.prototype={lineStart:function(){this._x=[],this._y=[],this._basis.lineStart()},lineEnd:function(){var H=this._x,C=this._y,V=H.length-1;if(V>0)for(var L=H[0],M=C[0],r=H[V]-L,e=C[V]-M,t=-1,o;++t<=V;)o=t/V,this._basis.point(this._beta*H[t]+(1-this._beta)*(L+o*r),this._beta*C[t]+(1-this._beta)*(M+o*e));this._x=this._y=null,this._basis.lineEnd()},point:function(H,C){this._x.push(+H),this._y.push(+C)}};G9=(function H(C){function V(L){return C===1?new E2(L):new F3(L,C)}return V.beta=function(L){return H(+L)},V})(.85);D2.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._x2=this._y0=this._y1=this._y2=NaN,this._point=0},lineEnd:function(){switch(this._point){case 2:this._context.lineTo(this._x2,this._y2);break;case 3:K1(this,this._x1,this._y1);break}(this._line||this._line!==0&&this._point===1)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1,this._line?this._context.lineTo(H,C):this._context.moveTo(H,C);break;case 1:this._point=2,this._x1=H,this._y1=C;break;case 2:this._point=3;default:K1(this,H,C);break}this._x0=this._x1,this._x1=this._x2,this._x2=H,this._y0=this._y1,this._y1=this._y2,this._y2=C}};z9=(function H(C){function V(L){return new D2(L,C)}return V.tension=function(L){return H(+L)},V})(0);$2.prototype={areaStart:D,areaEnd:D,lineStart:function(){this._x0=this._x1=this._x2=this._x3=this._x4=this._x5=this._y0=this._y1=this._y2=this._y3=this._y4=this._y5=NaN,this._point=0},lineEnd:function(){switch(this._point){case 1:{this._context.moveTo(this._x3,this._y3),this._context.closePath();break}case 2:{this._context.lineTo(this._x3,this._y3),this._context.closePath();break}case 3:{this.point(this._x3,this._y3),this.point(this._x4,this._y4),this.point(this._x5,this._y5);break}}},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1,this._x3=H,this._y3=C;break;case 1:this._point=2,this._context.moveTo(this._x4=H,this._y4=C);break;case 2:this._point=3,this._x5=H,this._y5=C;break;default:K1(this,H,C);break}this._x0=this._x1,this._x1=this._x2,this._x2=H,this._y0=this._y1,this._y1=this._y2,this._y2=C}};Q9=(function H(C){function V(L){return new $2(L,C)}return V.tension=function(L){return H(+L)},V})(0);N2.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._x2=this._y0=this._y1=this._y2=NaN,this._point=0},lineEnd:function(){(this._line||this._line!==0&&this._point===3)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1;break;case 1:this._point=2;break;case 2:this._point=3,this._line?this._context.lineTo(this._x2,this._y2):this._context.moveTo(this._x2,this._y2);break;case 3:this._point=4;default:K1(this,H,C);break}this._x0=this._x1,this._x1=this._x2,this._x2=H,this._y0=this._y1,this._y1=this._y2,this._y2=C}};q9=(function H(C){function V(L){return new N2(L,C)}return V.tension=function(L){return H(+L)},V})(0);E3.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._x2=this._y0=this._y1=this._y2=NaN,this._l01_a=this._l12_a=this._l23_a=this._l01_2a=this._l12_2a=this._l23_2a=this._point=0},lineEnd:function(){switch(this._point){case 2:this._context.lineTo(this._x2,this._y2);break;case 3:this.point(this._x2,this._y2);break}(this._line||this._line!==0&&this._point===1)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){if(H=+H,C=+C,this._point){var V=this._x2-H,L=this._y2-C;this._l23_a=Math.sqrt(this._l23_2a=Math.pow(V*V+L*L,this._alpha))}switch(this._point){case 0:this._point=1,this._line?this._context.lineTo(H,C):this._context.moveTo(H,C);break;case 1:this._point=2;break;case 2:this._point=3;default:W2(this,H,C);break}this._l01_a=this._l12_a,this._l12_a=this._l23_a,this._l01_2a=this._l12_2a,this._l12_2a=this._l23_2a,this._x0=this._x1,this._x1=this._x2,this._x2=H,this._y0=this._y1,this._y1=this._y2,this._y2=C}};K9=(function H(C){function V(L){return C?new E3(L,C):new D2(L,0)}return V.alpha=function(L){return H(+L)},V})(.5);D3.prototype={areaStart:D,areaEnd:D,lineStart:function(){this._x0=this._x1=this._x2=this._x3=this._x4=this._x5=this._y0=this._y1=this._y2=this._y3=this._y4=this._y5=NaN,this._l01_a=this._l12_a=this._l23_a=this._l01_2a=this._l12_2a=this._l23_2a=this._point=0},lineEnd:function(){switch(this._point){case 1:{this._context.moveTo(this._x3,this._y3),this._context.closePath();break}case 2:{this._context.lineTo(this._x3,this._y3),this._context.closePath();break}case 3:{this.point(this._x3,this._y3),this.point(this._x4,this._y4),this.point(this._x5,this._y5);break}}},point:function(H,C){if(H=+H,C=+C,this._point){var V=this._x2-H,L=this._y2-C;this._l23_a=Math.sqrt(this._l23_2a=Math.pow(V*V+L*L,this._alpha))}switch(this._point){case 0:this._point=1,this._x3=H,this._y3=C;break;case 1:this._point=2,this._context.moveTo(this._x4=H,this._y4=C);break;case 2:this._point=3,this._x5=H,this._y5=C;break;default:W2(this,H,C);break}this._l01_a=this._l12_a,this._l12_a=this._l23_a,this._l01_2a=this._l12_2a,this._l12_2a=this._l23_2a,this._x0=this._x1,this._x1=this._x2,this._x2=H,this._y0=this._y1,this._y1=this._y2,this._y2=C}};j9=(function H(C){function V(L){return C?new D3(L,C):new $2(L,0)}return V.alpha=function(L){return H(+L)},V})(.5);$3.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._x2=this._y0=this._y1=this._y2=NaN,this._l01_a=this._l12_a=this._l23_a=this._l01_2a=this._l12_2a=this._l23_2a=this._point=0},lineEnd:function(){(this._line||this._line!==0&&this._point===3)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){if(H=+H,C=+C,this._point){var V=this._x2-H,L=this._y2-C;this._l23_a=Math.sqrt(this._l23_2a=Math.pow(V*V+L*L,this._alpha))}switch(this._point){case 0:this._point=1;break;case 1:this._point=2;break;case 2:this._point=3,this._line?this._context.lineTo(this._x2,this._y2):this._context.moveTo(this._x2,this._y2);break;case 3:this._point=4;default:W2(this,H,C);break}this._l01_a=this._l12_a,this._l12_a=this._l23_a,this._l01_2a=this._l12_2a,this._l12_2a=this._l23_2a,this._x0=this._x1,this._x1=this._x2,this._x2=H,this._y0=this._y1,this._y1=this._y2,this._y2=C}};X9=(function H(C){function V(L){return C?new $3(L,C):new N2(L,0)}return V.alpha=function(L){return H(+L)},V})(.5);x7.prototype={areaStart:D,areaEnd:D,lineStart:function(){this._point=0},lineEnd:function(){this._point&&this._context.closePath()},point:function(H,C){H=+H,C=+C,this._point?this._context.lineTo(H,C):(this._point=1,this._context.moveTo(H,C))}};j1.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x0=this._x1=this._y0=this._y1=this._t0=NaN,this._point=0},lineEnd:function(){switch(this._point){case 2:this._context.lineTo(this._x1,this._y1);break;case 3:T2(this,this._t0,O3(this,this._t0));break}(this._line||this._line!==0&&this._point===1)&&this._context.closePath(),this._line=1-this._line},point:function(H,C){var V=NaN;if(H=+H,C=+C,!(H===this._x1&&C===this._y1)){switch(this._point){case 0:this._point=1,this._line?this._context.lineTo(H,C):this._context.moveTo(H,C);break;case 1:this._point=2;break;case 2:this._point=3,T2(this,O3(this,V=f3(this,H,C)),V);break;default:T2(this,this._t0,V=f3(this,H,C));break}this._x0=this._x1,this._x1=H,this._y0=this._y1,this._y1=C,this._t0=V}}};(s7.prototype=Object.create(j1.prototype)).point=function(H,C){j1.prototype.point.call(this,C,H)};N3.prototype={moveTo:function(H,C){this._context.moveTo(C,H)},closePath:function(){this._context.closePath()},lineTo:function(H,C){this._context.lineTo(C,H)},bezierCurveTo:function(H,C,V,L,M,r){this._context.bezierCurveTo(C,H,L,V,r,M)}};u7.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x=[],this._y=[]},lineEnd:function(){var H=this._x,C=this._y,V=H.length;if(V)if(this._line?this._context.lineTo(H[0],C[0]):this._context.moveTo(H[0],C[0]),V===2)this._context.lineTo(H[1],C[1]);else for(var L=g3(H),M=g3(C),r=0,e=1;e<V;++r,++e)this._context.bezierCurveTo(L[0][r],M[0][r],L[1][r],M[1][r],H[e],C[e]);(this._line||this._line!==0&&V===1)&&this._context.closePath(),this._line=1-this._line,this._x=this._y=null},point:function(H,C){this._x.push(+H),this._y.push(+C)}};Z7.prototype={areaStart:function(){this._line=0},areaEnd:function(){this._line=NaN},lineStart:function(){this._x=this._y=NaN,this._point=0},lineEnd:function(){0<this._t&&this._t<1&&this._point===2&&this._context.lineTo(this._x,this._y),(this._line||this._line!==0&&this._point===1)&&this._context.closePath(),this._line>=0&&(this._t=1-this._t,this._line=1-this._line)},point:function(H,C){switch(H=+H,C=+C,this._point){case 0:this._point=1,this._line?this._context.lineTo(H,C):this._context.moveTo(H,C);break;case 1:this._point=2;default:{if(this._t<=0)this._context.lineTo(this._x,C),this._context.lineTo(H,C);else{var V=this._x*(1-this._t)+H*this._t;this._context.lineTo(V,this._y),this._context.lineTo(V,C)}break}}this._x=H,this._y=C}}});function t1(H,C,V){let L=Math.min(0,...H),M=Math.max(L+V,0,...H),r=o=>U3+(M-o)/(M-L)*(C-2*U3),[e,t]=[B2(L,M,3),B2(L,M,2)];return{y:r,ticks:e.length*18>C&&t.length>1?t:e}}function G3(H,C,V){return H.flatMap((L,M)=>{let r=C(L),e=(H[M-1]?.start??L.start)<L.start-9e5;return r==null?[I2]:[...e?[I2]:[],...V(L.start,r)]})}function z3(H,C,V,L=S1){let M=([t])=>!Number.isNaN(t),r=([t])=>H.x(t),e=([,t])=>C.y(t);return{line:F2(r,e).defined(M).curve(L)(V)??"",area:P3(r,C.y(0),e).defined(M).curve(L)(V)??""}}function f1(H,C,V){let L=G3(H.slots,V,(M,r)=>[[M,r],[M+9e5,r]]);return z3(H,C,L)}function X1(H,C,V,L){let M=G3(H.slots,V,(e,t)=>[[e+L*9e5,t]]),[r]=M;return r&&r!==I2&&M.unshift([r[0]-L*9e5,r[1]]),z3(H,C,M,W3)}var I2,U3,h1,U2=m(()=>{"use strict";s3();I3();F();I2=[Number.NaN,Number.NaN],U3=7,h1=(H,C)=>H.flatMap(V=>C(V)??[])});function q3(H,C){let{axis:V,format:L,now:M}=H,{say:r}=L,e={...t1([100],Q3,100),ticks:[0,50,100]},t=X1(V,e,n=>n.batteries[C.id]?.percent,1),o=c2(V.slots,C),{override:i,percent:A}=C,a=[A==null?r("level_unknown"):L.percent(A),i&&r("override_until",{time:L.when(i.until,M)}),!C.control&&r("device_off")];return l`${E(H,{kind:"panel",height:Q3+c7,label:l`<span class="device">
        ${_(J5)}
        <span class="name" title=${C.name}>${C.name}</span>
        <span class="status">${a.filter(Boolean).join(" \xB7 ")}</span>
      </span>
      <span class="keys modes">
        ${[...new Set(o.map(({mode:n})=>n))].sort().map(n=>B(`mode ${n}`,r(`mode_${n}`)))}
      </span>`,drawing:h`${V1(H,e,n=>L.percent(n))}
      <path class="level area" d=${t.area} /><path class="level line" d=${t.line} />
      ${A==null?p:h`<circle class="level" r="3.5" cx=${V.x(M)} cy=${e.y(A)} />`}`,overlay:o.map(({mode:n,start:d,end:v})=>l`<i class="strip mode ${n}" style=${H1(H,d,v)}></i>`),buttons:G1(H,C)})}${o3(H,C)}`}var Q3,c7,K3=m(()=>{"use strict";s1();f();Q();g2();u1();Z1();U2();Q3=62,c7=18});function Y3(H){let{axis:C,format:V}=H,{say:L}=V,M=h1(C.slots,d=>d.import_price),r=t1(M,j3,.01),e=d=>f1(C,r,v=>v.kind==="estimated"===d?v.import_price:null),[t,o]=[e(!1),e(!0)],i=r.y(Math.max(0,...M)),A=Math.max(i+1,M.length?r.y(Math.min(...M)):0),a=x1(C.slots,H.now)?.import_price,n=Math.max(...r.ticks.map(d=>`${d}`.split(".")[1]?.length??0));return E(H,{kind:"panel",height:j3,label:G2(L("part_price"),`${V.currency}/kWh`,[a==null?p:B("price",L("price_now",{price:V.price(a)})),o.line?B("estimate",L("kind_estimated")):p]),drawing:h`<defs>
        <linearGradient id="dear" gradientUnits="userSpaceOnUse" x2="0" y1=${A} y2=${i}>
          <stop class="cheap" offset="0" /><stop class="middle" offset=".45" /><stop class="dear" offset="1" />
        </linearGradient>
      </defs>
      ${V1(H,r,d=>V.number(d,n,{minimumFractionDigits:n}))}
      <path class="price area" fill="url(#dear)" d=${t.area} />
      <path class="price line" stroke="url(#dear)" d=${t.line} />
      <path class="estimate area" fill="url(#dear)" d=${o.area} />
      <path class="estimate line" stroke="url(#dear)" d=${o.line} />`})}function J3(H){let{axis:C,format:V}=H,L=h1(C.slots,i=>i.pv_w),M=t1([...L,...h1(C.slots,i=>i.load_w)],Y1,1e3),r=H.plan.timeline.slots.some(i=>i.pv_w),e=X1(C,M,i=>i.pv_w,.5),t=f1(C,M,i=>i.load_w),o=[B("solar",V.say("solar")),B("load",V.say("load"))];return E(H,{kind:"panel",height:Y1,label:G2(V.say(r?"part_energy":"load"),"kW",r?o:p),drawing:h`${V1(H,M,X3(H))}
      ${r?h`<path class="solar area" d=${e.area} />`:p}
      <path class="load line" d=${t.line} />`})}function C0(H){let{axis:C,format:V}=H,{import_limit_w:L,export_limit_w:M}=H.plan.timeline,r=h1(C.slots,A=>A.grid_w),e=r.some(A=>A<0),t=[L??[],e&&M!=null?-M:[]].flat(),o=t1([...r,...t],Y1,1e3),i=A=>a=>a.grid_w==null?null:A(0,a.grid_w);return E(H,{kind:"panel",height:Y1,label:G2(V.say("part_grid"),"kW",[B("import",`\u2191 ${V.say("import")}`),e?B("export",`\u2193 ${V.say("export")}`):p]),drawing:h`${V1(H,o,X3(H))}
      <path class="import area" d=${f1(C,o,i(Math.max)).area} />
      <path class="export area" d=${f1(C,o,i(Math.min)).area} />
      ${t.map(A=>{let a=o.y(A);return h`<line class="limit" x2=${C.width} y1=${a} y2=${a} />
          <text class="note" x=${C.width-4} y=${a+(A>0?9:-8)}>
            ${V.say("limit",{power:V.power(Math.abs(A))})}
          </text>`})}`})}var j3,Y1,X3,G2,H0=m(()=>{"use strict";f();Q();Z1();U2();j3=104,Y1=76,X3=H=>C=>H.format.number(C/1e3,1),G2=(H,C,V)=>l`<span class="name">${H} <small>${C}</small></span><span class="keys">${V}</span>`});function V0(H){let{plan:C,shows:V}=H,L=({id:r})=>r,M=Q5(H);return l`<div
    class="chart"
    @keydown=${r=>r.key==="Escape"&&H.point(void 0)}
  >
    ${h7(H)}
    ${V("price")?Y3(H):p}
    ${V("energy")?J3(H):p}
    ${V("grid")?C0(H):p}
    ${v1(V("batteries")?C.batteries:[],L,r=>q3(H,r))}
    ${v1(V("appliances")?C.appliances:[],L,r=>d3(H,r))}
    <div class="row axis" aria-hidden="true"><div class="plot">${w2(H,!1)}</div></div>
    ${M?f7(M):p}
  </div>`}function h7(H){let{axis:C,format:V,now:L,pointed:M}=H,r=C.clamp(M?.time??L),e=i=>Math.floor((i-C.start)/9e5),t=i=>H.point({time:C.clamp(i),y:O1}),o=i=>{let A=S7[i.key];A!==void 0&&(i.preventDefault(),t(r+A))};return l`<div class="row axis">
    <div
      class="plot scrubber"
      role="slider"
      tabindex="0"
      aria-label=${V.say("scrubber")}
      aria-valuemin="0"
      aria-valuemax=${e(C.end-1)}
      aria-valuenow=${e(r)}
      aria-valuetext=${U1(S2(H,r))}
      @keydown=${o}
      @focus=${({target:i})=>i.matches(":focus-visible")&&t(L)}
      @blur=${()=>H.point(void 0)}
    >${w2(H,!0)}</div>
  </div>`}function f7({title:H,tag:C,figures:V,reasons:L}){return l`<div class="tooltip" role="tooltip">
    <header><b>${H}</b><span class="tag">${C}</span></header>
    <dl>${V.map(([M,r])=>l`<dt>${M}</dt><dd>${r}</dd>`)}</dl>
    ${L.map(({name:M,text:r})=>l`<p>${M?l`<b>${M}</b> `:p}${r}</p>`)}
  </div>`}function L0(H,{axis:C,pointed:V}){let L=u=>H.querySelector(u),[M,r,e]=[L(".tooltip"),L(".chart"),L(".scrubber")];if(!(M&&r&&e&&V))return;let t=r.getBoundingClientRect(),{offsetWidth:o,offsetHeight:i}=M,A=e.getBoundingClientRect().left-t.left+C.x(V.time),a=(u,c)=>Math.max(0,Math.min(c,u)),n=[A+O1,A-O1-o].find(u=>u>=0&&u+o<=t.width),d=V.y-i-2*O1,v=d>=0&&t.top+d>=0?d:V.y+2*O1,s=n===void 0?v:a(V.y-i/2,t.height-i);M.style.left=`${n??a(A-o/2,t.width-o)}px`,M.style.top=`${s}px`}var S7,O1,M0=m(()=>{"use strict";f();u2();f2();F();p3();K3();H0();Z1();S7={ArrowLeft:-9e5,ArrowDown:-9e5,ArrowRight:9e5,ArrowUp:9e5,PageDown:-36e5,PageUp:36e5,Home:Number.NEGATIVE_INFINITY,End:Number.POSITIVE_INFINITY},O1=14});var r0,O7,J1,e0=m(()=>{"use strict";F();r0=46,O7=[1,2,3,4,6,12,24],J1=class{constructor(C,V,L,M,r){this.width=M;let e=Math.floor(V/9e5)*9e5,[t,o]=[e-L.past*36e5,e+L.ahead*36e5];this.slots=C.filter(({start:i})=>t<=i&&i<o),this.start=Math.min(e,this.slots[0]?.start??e),this.end=o,this.ticks=this.findTicks(r)}x(C){let V=(C-this.start)/(this.end-this.start);return Math.round(Math.min(1,Math.max(0,V))*this.width*10)/10}timeAt(C){return this.clamp(this.start+C/this.width*(this.end-this.start))}clamp(C){return Math.min(this.end-1,Math.max(this.start,C))}overlaps(C,V){return C<this.end&&V>this.start}findTicks(C){let V=this.width*36e5/(this.end-this.start),L=O7.find(e=>e*V>=r0)??24,M=[],r=C.wall(this.start-9e5).day;for(let e=this.start;e<this.end;e+=9e5){let{day:t,hour:o,minute:i}=C.wall(e),A=t!==r;r=t;let a=M.at(-1),n=a&&this.x(e)-this.x(a.time)<r0*.75;(A||i===0&&o%L===0&&!n)&&M.push({time:e,midnight:A,label:A?C.weekday(e):C.hour(e)})}return M}}});function t0(H,C,V){let L={state:"starting"},M=0,r,e;function t(i){L={...L,...i},V(L)}async function o(){let i=++M;clearTimeout(r),e=void 0;try{let A={type:"spotplan/subscribe",config_entry_id:C||void 0},a=await H.subscribeMessage(n=>i===M&&t(n),A,{resubscribe:!1});i===M?e=a:await a()}catch(A){if(i!==M)return;let a=A?.code==="unauthorized";t({state:a?"forbidden":"starting"}),a||(r=setTimeout(o,3e3))}}return H.addEventListener("ready",o),o(),()=>{M++,clearTimeout(r),H.removeEventListener("ready",o),e?.().catch(()=>{})}}var i0=m(()=>{"use strict"});var g7,k7,C2,o0=m(()=>{"use strict";F();g1();g7={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH"},k7=/^\d{4}-\d\d-\d\dT/,C2=class{constructor(C,V,L){this.locale=C;this.homeZone=V;this.currency=L;this.dates=new Map;this.numbers=new Map;this.language=C.language,this.say=j(this.language);let M=Intl.DateTimeFormat().resolvedOptions().timeZone;this.zone=C.time_zone==="local"&&M?M:V;let r=C.time_format,e=new Intl.DateTimeFormat(r==="system"?void 0:this.language,{hour:"numeric"});this.hour12=r==="12"||r!=="24"&&!!e.resolvedOptions().hour12,this.wallClock=new Intl.DateTimeFormat("en-US",{timeZone:this.zone,hourCycle:"h23",year:"numeric",month:"numeric",day:"numeric",hour:"numeric",minute:"numeric"})}number(C,V=0,L={}){let M={maximumFractionDigits:V,...L},r=JSON.stringify(M),e=this.locale.number_format??"language",t=this.numbers.get(r)??new Intl.NumberFormat(e==="system"?void 0:g7[e]??this.language,e==="none"?{...M,useGrouping:!1}:M);return this.numbers.set(r,t),t.format(Math.abs(C)<.5/10**V?0:C)}money(C,V=2){return this.number(C,V,{style:"currency",currency:this.currency,currencyDisplay:"narrowSymbol",minimumFractionDigits:V})}price(C){return this.money(C,Math.abs(C)<1?3:2)}power(C){return Math.abs(C)<1e3?`${this.number(C)}\xA0W`:`${this.number(C/1e3,1)}\xA0kW`}percent(C){return this.number(C,0,{style:"unit",unit:"percent"})}list(C){return new Intl.ListFormat(this.say("language")).format(C)}wall(C){let V=this.wallClock.formatToParts(C),L=r=>Number(V.find(e=>e.type===r)?.value);return{day:Date.UTC(L("year"),L("month")-1,L("day"))/(24*36e5),hour:L("hour"),minute:L("minute")}}time(C){let V=(M,r={})=>this.date(M,{hour:this.hour12?"numeric":"2-digit",minute:"2-digit",...r}),L=[-36e5,36e5,-2*9e5,2*9e5].some(M=>V(C+M)===V(C));return V(C,L?{timeZoneName:"short"}:{})}hour(C){return this.date(C,this.hour12?{hour:"numeric"}:{hour:"2-digit",minute:"2-digit"})}weekday(C){return this.date(C,{weekday:"short"})}when(C,V){return this.wall(C).day===this.wall(V).day?this.time(C):`${this.weekday(C)}\xA0${this.time(C)}`}span(C,V,L){let M=V-C>=24*36e5;return`${this.when(C,L)} \u2013 ${M?this.when(V,L):this.time(V)}`}reason({key:C,text:V,values:L},M){let r=C5(this.language)[C],e=[...(r??"").matchAll(/\{(\w+)\}/g)].map(o=>o[1]??"");if(!r||e.some(o=>!(o in L)))return V;let t=Object.entries(L).map(([o,i])=>[o,this.value(o,i,M)]);return L2(r,Object.fromEntries(t))}value(C,V,L){if(typeof V=="string"){let M=k7.test(V)?Date.parse(V):Number.NaN;return Number.isNaN(M)?V:this.when(M,L)}return/price|worth/.test(C)?this.price(V):/cost|saving/.test(C)?this.money(V):/(^|_)w$/.test(C)?this.power(V):/(^|_)kwh$/.test(C)?`${this.number(V,1)}\xA0kWh`:this.number(V,1)}date(C,V){let L=JSON.stringify(V),M=this.dates.get(L)??new Intl.DateTimeFormat(this.language,{...V,timeZone:this.zone,hourCycle:this.hour12?"h12":"h23"});return this.dates.set(L,M),M.format(C).replace(/\s/g,"\xA0")}}});var a0,A0=m(()=>{"use strict";f();a0=o1`
  /* Time runs to the right in every language. */
  .chart { position: relative; direction: ltr; }
  .row { display: grid; }
  .label { grid-area: label; display: flex; min-width: 0; font-size: 13px; line-height: 1.25; }
  .plot { grid-area: plot; position: relative; min-width: 0; touch-action: pan-y; user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent; }
  .plot > svg { display: block; overflow: visible; pointer-events: none; }
  .buttons { grid-area: buttons; display: flex; align-items: center; justify-content: flex-end; }

  .wide .row { grid-template: "label plot buttons" / 160px minmax(0, 1fr) 72px; }
  .wide .label { flex-direction: column; justify-content: center; gap: 3px; padding-right: 10px; }
  .wide .panel, .wide .panel + .lane, .wide .drawer + .lane { border-top: 1px solid var(--rule); }
  .wide .keys { flex-direction: column; }
  .wide .keys.modes { flex-direction: row; }
  .narrow .row { grid-template: "label buttons buttons" "plot plot ." / minmax(0, 1fr) auto 30px; }
  .narrow .label { flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 2px 10px; }
  .narrow .panel .label { padding: 6px 0 2px; }
  .narrow .lane .plot > svg { height: 18px; }

  .name { font-weight: 500; }
  .name small { font-size: 11px; font-weight: 400; color: var(--muted); }
  .device { display: grid; grid-template-columns: auto minmax(0, 1fr); column-gap: 8px; align-items: center; max-width: 100%; }
  .device .icon { grid-row: span 2; color: var(--muted); }
  .device.running .icon { color: var(--accent); }
  .device.failed .icon, .device.failed .status { color: var(--bad); }
  .device .name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .status { font-size: 11px; color: var(--muted); }
  .narrow .device { display: flex; }
  .keys { display: flex; flex-wrap: wrap; gap: 2px 9px; font-size: 11px; color: var(--muted); }
  .key { display: flex; gap: 5px; align-items: center; white-space: nowrap; }
  .swatch { width: 12px; height: 9px; flex: none; border-radius: 2px; }
  .swatch.price { height: 2px; background: linear-gradient(90deg, var(--good), var(--warning), var(--bad)); }
  .swatch.estimate { height: 0; border-top: 2px dotted var(--muted); border-radius: 0; }
  .swatch.solar { background: var(--solar); opacity: 0.7; }
  .swatch.load { height: 2px; background: var(--text); }
  .swatch.import { background: var(--import); }
  .swatch.export { background: var(--export); }

  .hours { position: relative; height: 22px; font-size: 11px; line-height: 22px; color: var(--muted); }
  .hours span { position: absolute; transform: translateX(-50%); white-space: nowrap; }
  .hours .day { font-weight: 700; color: var(--text); }
  .hours .flag { top: 3px; padding: 0 6px; border-radius: 8px; line-height: 16px; font-weight: 500; color: var(--surface); background: var(--text); }
  .scrubber { border-radius: 4px; }

  .past { fill: var(--wash); }
  .rule { stroke: var(--rule); opacity: 0.55; shape-rendering: crispEdges; }
  .zero { stroke: var(--rule); shape-rendering: crispEdges; }
  .midnight { stroke: var(--muted); opacity: 0.55; shape-rendering: crispEdges; }
  .now { stroke: var(--text); stroke-width: 1.5; }
  .limit { stroke: var(--bad); stroke-dasharray: 5 3; }
  text { font-size: 10px; fill: var(--muted); dominant-baseline: central; }
  .note { text-anchor: end; paint-order: stroke; stroke: var(--surface); stroke-width: 3px; }
  .cursor { position: absolute; top: 0; bottom: 0; min-width: 2px; background: var(--text); opacity: 0.22; pointer-events: none; }

  .line { fill: none; stroke-width: 1.6; stroke-linejoin: round; }
  .cheap { stop-color: var(--good); }
  .middle { stop-color: var(--warning); }
  .dear { stop-color: var(--bad); }
  .price.area { opacity: 0.3; }
  .price.line { stroke-width: 2; }
  .estimate.area { opacity: 0.09; }
  .estimate.line { stroke-dasharray: 2 3; }
  .solar.area { fill: var(--solar); opacity: 0.55; }
  .load.line { stroke: var(--text); stroke-width: 1.2; opacity: 0.8; }
  .import.area { fill: var(--import); opacity: 0.85; }
  .export.area { fill: var(--export); opacity: 0.85; }
  .level.area { fill: var(--battery); opacity: 0.22; }
  .level.line { stroke: var(--battery); stroke-width: 2; }
  circle.level { fill: var(--battery); stroke: var(--surface); stroke-width: 1.5; }

  /* Each mode has a texture of its own, for those who cannot tell the colours apart. */
  .strip { position: absolute; bottom: 6px; height: 12px; border-radius: 3px; }
  .mode.auto { background: linear-gradient(var(--battery) 0 0) center / 100% 2px no-repeat; }
  .mode.charge { background: var(--charge); }
  .mode.discharge { background: repeating-linear-gradient(135deg, var(--export) 0 2.5px, transparent 2.5px 4px); }
  .mode.hold { box-shadow: inset 0 0 0 1.2px var(--muted); }
  .mode.no_charge { background: radial-gradient(var(--solar) 40%, transparent 48%) 0 0 / 4px 4px; }

  .window, .bar { position: absolute; top: 50%; height: 16px; margin-top: -8px; border-radius: 5px; }
  .window { --edge: color-mix(in srgb, var(--accent) 30%, transparent); border: 1px solid var(--edge); background: color-mix(in srgb, var(--accent) 9%, transparent); }
  .bar { min-width: 3px; overflow: hidden; border-radius: 4px; font-size: 11px; font-weight: 700; line-height: 16px; text-align: center; color: var(--surface); background: var(--accent); pointer-events: none; }
  .run.done .window, .run.skipped .window { --edge: var(--rule); background: none; }
  .run.skipped .window, .run.waiting .window, .run.failed .window { border-style: dashed; }
  .run.done .bar, .run.skipped .bar { background: var(--muted); }
  .run.failed .window { --edge: var(--bad); background: none; }
  .run.failed .bar { background: var(--bad); }
  .run.pointed .window { --edge: var(--accent); }

  .tooltip {
    position: absolute; z-index: 2; width: 264px; max-width: 100%; padding: 10px 12px;
    border: 1px solid var(--rule); border-radius: 10px; font-size: 12px; line-height: 1.45; overflow-wrap: anywhere;
    background: linear-gradient(var(--surface) 0 0), var(--primary-background-color); box-shadow: 0 4px 18px #0004; pointer-events: none;
  }
  .tooltip header { display: flex; gap: 8px; align-items: baseline; justify-content: space-between; margin-bottom: 4px; font-size: 13px; }
  .tooltip b { font-weight: 500; }
  .tag { flex: none; padding: 0 7px; border-radius: 8px; font-size: 11px; color: var(--muted); background: var(--wash); }
  dl { display: grid; grid-template-columns: fit-content(45%) 1fr; column-gap: 10px; }
  dt { color: var(--muted); }
  dd { text-align: right; }
  .tooltip p { margin-top: 6px; padding-top: 6px; border-top: 1px solid var(--rule); }
`});var n0,d0=m(()=>{"use strict";f();n0=o1`
  :host {
    display: block;
    --text: var(--primary-text-color, #212121);
    --muted: var(--secondary-text-color, #727272);
    --rule: var(--divider-color, #0002);
    --surface: var(--card-background-color, #fff);
    --accent: var(--primary-color, #03a9f4);
    --good: var(--success-color, #43a047);
    --warning: var(--warning-color, #ffa600);
    --bad: var(--error-color, #db4437);
    --solar: var(--energy-solar-color, #ff9800);
    --import: var(--energy-grid-consumption-color, #488fc2);
    --export: var(--energy-grid-return-color, #8353d1);
    --battery: var(--energy-battery-out-color, #4db6ac);
    --charge: var(--energy-battery-in-color, #f06292);
    --wash: color-mix(in srgb, var(--text) 5%, transparent);
    --link: color-mix(in srgb, var(--accent) 70%, var(--text));
  }
  * { box-sizing: border-box; }
  ha-card { display: block; padding: 16px; color: var(--text); font-variant-numeric: tabular-nums; }
  ha-card.narrow { padding: 14px 12px 10px; }
  ha-card[aria-busy="true"] > * { opacity: 0.55; transition: opacity 0.2s 0.5s; }
  p, h2, dl, dd { margin: 0; }
  .icon { width: 20px; height: 20px; flex: none; fill: currentColor; }
  .empty { padding: 16px; text-align: center; color: var(--muted); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

  .top { display: flex; gap: 16px; align-items: center; justify-content: space-between; margin-bottom: 12px; }
  .top > div { min-width: 0; }
  h2 { font-size: 13px; font-weight: 500; color: var(--muted); overflow-wrap: anywhere; }
  .headline { font-size: 15px; line-height: 1.35; font-weight: 500; overflow-wrap: anywhere; }
  .wide .headline { font-size: 19px; font-weight: 400; }
  .saved { flex: none; max-width: 36%; padding: 7px 12px; border-radius: 12px; background: var(--wash); text-align: center; }
  .saved.gain { background: color-mix(in srgb, var(--good) 13%, transparent); }
  .saved.gain b { color: color-mix(in srgb, var(--good) 75%, var(--text)); }
  .saved b { display: block; font-size: 20px; line-height: 1.2; }
  .saved span { display: block; font-size: 11px; line-height: 1.25; color: var(--muted); }

  .notice {
    --tone: var(--accent);
    display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: center; justify-content: flex-end;
    margin-bottom: 10px; padding: 10px 12px; border-radius: 10px; font-size: 13px; line-height: 1.4;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
  }
  .notice.warning { --tone: var(--warning); }
  .notice .icon { align-self: flex-start; color: color-mix(in srgb, var(--tone) 80%, var(--text)); }
  .notice p { flex: 1 1 200px; overflow-wrap: anywhere; }
  .notice b { display: block; font-weight: 500; }
  a { color: var(--link); font-weight: 500; }

  button, input, select { font: inherit; font-size: 13px; color: var(--text); }
  button {
    min-height: 36px; padding: 0 14px; border: 0; border-radius: 18px; cursor: pointer;
    font-weight: 500; color: var(--link); background: color-mix(in srgb, var(--accent) 13%, transparent);
  }
  button:disabled { opacity: 0.3; cursor: default; }
  button.round { display: grid; place-items: center; width: 34px; min-height: 34px; padding: 0; background: none; }
  button.quiet { color: var(--muted); }
  @media (hover: hover) {
    button:enabled:hover { background: color-mix(in srgb, var(--accent) 24%, transparent); }
  }
  input, select { height: 36px; padding: 0 8px; border: 1px solid var(--rule); border-radius: 8px; background: var(--surface); }

  .drawer { display: grid; gap: 8px; margin: 4px 0 8px; padding: 12px; border-radius: 10px; font-size: 13px; background: var(--wash); overflow-wrap: anywhere; }
  .controls, form { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
  .controls:not(:has(*)) { display: none; }
  .wide form:not(:first-child) { margin-left: 12px; }
  label { display: flex; gap: 6px; align-items: center; color: var(--muted); }

  footer { display: flex; gap: 12px; align-items: center; justify-content: space-between; margin-top: 6px; font-size: 12px; line-height: 1.3; color: var(--muted); }
  .ranges { display: flex; flex: none; border-radius: 16px; background: var(--wash); }
  .ranges button { min-height: 30px; padding: 0 11px; font-size: 12px; font-weight: 400; color: var(--muted); background: none; }
  .ranges [aria-pressed="true"] { font-weight: 700; color: var(--link); background: color-mix(in srgb, var(--accent) 16%, transparent); }
`});var p0,m0=m(()=>{"use strict";A0();d0();p0=[n0,a0]});function l0({plan:H,format:C,now:V},L){let{saved_today:M,saving_basis:r}=H.home;return l`<header class="top">
    <div>
      ${L?l`<h2>${L}</h2>`:p}
      <p class="headline">${U5(H,C,V)}</p>
    </div>
    <p class="saved ${M>0?"gain":""}">
      <b>${C.money(M)}</b>
      <span>${C.say(`saved_${r}`)}</span>
    </p>
  </header>`}function H2(H,C,V,L=p){return l`<div class="notice ${H}" role=${H==="warning"?"alert":"status"}>
    ${_(H==="warning"?q5:C3)}
    <p><b>${C}</b> <span>${V}</span></p>
    ${L}
  </div>`}function w7({format:H},{kind:C,name:V,message:L,amount:M,unit:r}){let{say:e}=H,t=`${H.number(M,1)}\xA0${r}`,o=e("language")==="en"?L:e(`short_${C}`,{name:V,amount:t});return H2("warning",o,e(`advice_${C}`))}function b7({hass:H,plan:C,format:V},{key:L,placeholders:M}){let r=t=>H.localize(`component.spotplan.issues.${L}.${t}`,{home:C.home.name,...M}),e=l`<a href=${y7}>${V.say("repairs")}</a>`;return H2("warning",r("title")||V.say("problem"),r("description").replace(/\*\*|`/g,""),H.user?.is_admin?e:p)}function v0(H){let{home:C}=H.plan,{say:V}=H.format,L=()=>H.act("switch.turn_on",{entity_id:C.control_entity}),M=C.control_entity&&H.shows("controls")?l`<button @click=${L}>${V("take_control")}</button>`:p;return[C.problems.map(r=>b7(H,r)),C.shortfalls.map(r=>w7(H,r)),C.shedding?H2("info",V("shedding"),V("shedding_advice")):p,C.control?p:H2("info",V("advising"),V("advising_advice"),M)]}var y7,x0=m(()=>{"use strict";s1();f();Q();u1();y7="/config/repairs"});var s0={};c0(s0,{SpotplanCard:()=>S});var _7,B7,P7,S,u0=m(()=>{"use strict";f();B5();M0();e0();t2();i0();o0();m0();x0();g1();_7=2e4,B7=620,P7=(H,C)=>["connection","locale","config","localize","user"].some(V=>H[V]!==C?.[V]),S=class extends P{constructor(){super(...arguments);this.config={};this.feed={state:"starting"};this.wide=!1;this.plotWidth=0;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.measure()));this.dismiss=V=>{let L=r=>r instanceof Element&&r.matches(".plot"),M=V.composedPath();M.includes(this)&&M.some(L)||(this.pointed=void 0)}}setConfig(V){e2(V),this.config=V,this.range=void 0}getCardSize(){return 8+(this.feed.appliances?.length??0)+2*(this.feed.batteries?.length??0)}getGridOptions(){return{columns:"full",min_columns:9}}connectedCallback(){super.connectedCallback(),this.resizes.observe(this),this.clock=setInterval(()=>this.requestUpdate(),_7),window.addEventListener("pointerdown",this.dismiss),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect(),clearInterval(this.clock),window.removeEventListener("pointerdown",this.dismiss),this.following?.end(),this.following=void 0}willUpdate(V){let{hass:L}=this;if(!L)return;this.keepFollowing(L);let{state:M,home:r,timeline:e,appliances:t,batteries:o}=this.feed;if(!(r&&e&&t&&o&&["ready","starting"].includes(M))){this.scene=void 0;return}(V.has("hass")||this.format?.currency!==r.currency)&&(this.format=new C2(L.locale,L.config.time_zone,r.currency)),r.problems.length&&this.issuesLanguage!==L.locale.language&&(this.issuesLanguage=L.locale.language,L.loadBackendTranslation("issues","spotplan"));let i=V.size===1&&V.has("pointed");this.scene=this.scene&&i?{...this.scene,pointed:this.pointed}:this.makeScene(L,this.format,{home:r,timeline:e,appliances:t,batteries:o})}render(){let{scene:V,feed:L}=this;if(!V){let M=j(this.hass?.locale.language??"en"),r=L.state==="ready"?"starting":L.state;return l`<ha-card><p class="empty" role="status">${M(`feed_${r}`)}</p></ha-card>`}return l`<ha-card class=${this.wide?"wide":"narrow"} aria-busy=${L.state!=="ready"}>
      ${l0(V,this.config.title)} ${v0(V)}
      ${V.axis.slots.length?[V0(V),this.footer(V)]:p}
    </ha-card>`}updated(){this.scene&&L0(this.renderRoot,this.scene);let V=this.renderRoot.querySelector(".scrubber");V&&this.resizes.observe(V)}get hoursAhead(){return this.range??this.config.hours??(this.wide?36:24)}footer({format:V,plan:L}){let M=L.home.planned_saving??0,r=e=>()=>{this.range=e};return l`<footer>
      <span>${M>0?V.say("planned_saving",{amount:V.money(M)}):p}</span>
      <div class="ranges" role="group" aria-label=${V.say("config_hours")}>
        ${H5.map(e=>l`<button aria-pressed=${e===this.hoursAhead} @click=${r(e)}>${e}\u00a0h</button>`)}
      </div>
    </footer>`}makeScene(V,L,M){let r=Date.now(),e={past:this.config.past_hours??V5,ahead:this.hoursAhead};return{hass:V,plan:M,format:L,now:r,axis:new J1(M.timeline.slots,r,e,this.plotWidth||1,L),pointed:this.pointed,opened:this.opened,shows:t=>!this.config.hide?.includes(t),point:t=>{this.pointed=t},toggle:t=>{this.opened=this.opened===t?void 0:t},act:(t,o)=>{let[i="",A=""]=t.split(".");V.callService(i,A,o).catch(()=>{})}}}keepFollowing(V){let L=this.config.config_entry_id;if(!this.isConnected||this.following&&this.following.entryId===L)return;this.following?.end();let M=t0(V.connection,L,r=>{this.feed=r});this.following={entryId:L,end:M}}measure(){this.wide=this.clientWidth>=B7,this.plotWidth=this.renderRoot.querySelector(".scrubber")?.clientWidth??0}};S.styles=p0,S.getConfigForm=M5,S.getStubConfig=()=>({}),y([D1({attribute:!1,hasChanged:P7})],S.prototype,"hass",2),y([T()],S.prototype,"config",2),y([T()],S.prototype,"feed",2),y([T()],S.prototype,"wide",2),y([T()],S.prototype,"plotWidth",2),y([T()],S.prototype,"range",2),y([T()],S.prototype,"pointed",2),y([T()],S.prototype,"opened",2)});t2();customElements.whenDefined("home-assistant").then(async()=>{let{SpotplanCard:H}=await Promise.resolve().then(()=>(u0(),s0));customElements.get(k1)||(customElements.define(k1,H),window.customCards??=[],window.customCards.push({type:k1,name:"Spotplan",preview:!0,get description(){return r2()("card_description")}}))});
/*! Bundled libraries

@lit/reactive-element 2.1.2

BSD 3-Clause License

Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

----------

@mdi/js 7.4.47

Pictogrammers Free License
--------------------------

This icon collection is released as free, open source, and GPL friendly by
the [Pictogrammers](http://pictogrammers.com/) icon group. You may use it
for commercial projects, open source projects, or anything really.

# Icons: Apache 2.0 (https://www.apache.org/licenses/LICENSE-2.0)
Some of the icons are redistributed under the Apache 2.0 license. All other
icons are either redistributed under their respective licenses or are
distributed under the Apache 2.0 license.

# Fonts: Apache 2.0 (https://www.apache.org/licenses/LICENSE-2.0)
All web and desktop fonts are distributed under the Apache 2.0 license. Web
and desktop fonts contain some icons that are redistributed under the Apache
2.0 license. All other icons are either redistributed under their respective
licenses or are distributed under the Apache 2.0 license.

# Code: MIT (https://opensource.org/licenses/MIT)
The MIT license applies to all non-font and non-icon files.

----------

d3-array 3.2.5

Copyright 2010-2026 Mike Bostock

Permission to use, copy, modify, and/or distribute this software for any purpose
with or without fee is hereby granted, provided that the above copyright notice
and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.

----------

d3-path 3.1.1

Copyright 2015-2026 Mike Bostock

Permission to use, copy, modify, and/or distribute this software for any purpose
with or without fee is hereby granted, provided that the above copyright notice
and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.

----------

d3-shape 3.2.1

Copyright 2010-2026 Mike Bostock

Permission to use, copy, modify, and/or distribute this software for any purpose
with or without fee is hereby granted, provided that the above copyright notice
and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY AND
FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS
OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER
TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.

----------

lit 3.3.3

BSD 3-Clause License

Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

----------

lit-element 4.2.2

BSD 3-Clause License

Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

----------

lit-html 3.3.3

BSD 3-Clause License

Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
