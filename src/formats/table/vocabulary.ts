// The usual names of columns in English, Turkish, Spanish, Portuguese, German, French and Chinese.
// Patterns match a whole header after `keyOf`: lower case, no accents, no spaces, no units.
import type { Meaning } from '../reading';

/** Besides the meanings: two values in one column, and columns that Milkrun must not pass over in silence. */
export type Term = Meaning | 'point' | 'release' | 'partner' | 'constraint' | 'demand';

export function keyOf(text: string): string {
  return text
    .slice(0, 120)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\S\s*)[([][^)\]]*[)\]]/g, '')
    .replaceAll('ı', 'i')
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}#]/gu, '');
}

export const whole = (...parts: string[]) => new RegExp(`^(?:${parts.join('|').replaceAll(' ', '|')})$`);

const any = (words: string) => `(?:${words.replaceAll(' ', '|')})`;
const OF = '(?:de|da|do|du|des|dela|del|d|of)?';
/** `word`, alone or with a `qualifier` before or after it. */
const around = (word: string, qualifier: string) =>
  `(?:${qualifier}${OF})?${any(word)}(?:${OF}${qualifier})?`;

const CUSTOMER = any(
  'customers? cust clients? clientes? kunden? musteri(?:ler)? nodes? nodos? noeuds? knoten dugum nokta stops? points? puntos? pontos? locations? sites? vertex orders? tasks? jobs? stores? city string 客户点? 顾客 节点 需求点 配送点 站点',
);
const NUMBER = any(
  'id no nr n num number numero nummer numarasi index idx code codigo kod kodu sira(?:no)? 编号 序号 号 #',
);
const AXIS = any(
  'co?ord(?:inates?|s|enadas?|onnees?)? cor koord(?:inat[ei]?)? pos(?:ition|icion|icao)? loc(?:ation)? konum(?:u)? axis eje c 坐标 轴(?:坐标)?',
);
const AMOUNT = any(
  'demands? qty quantity amounts? load weight volume size miktari? talep talebi demandas? cantidad quantidade menge bedarf quantite demande 需求量? 量 数量 重量',
);
const TIME = any(
  'times? at date hour zamani? saati? suresi? tiempo hora horario tempo zeit(?:punkt)? temps heure duration duracion duracao duree dauer 时间 时刻 时长',
);
const WINDOW = any(
  'timewindows? windows? tw zamanpenceresi zamanaraligi pencere ventana(?:de)?(?:tiempo|horaria|temporal)? janela(?:de)?(?:tempo|horario)? zeitfenster fenetre(?:de)?(?:temps|horaire)? creneau(?:horaire)? plagehoraire (?:规定|期望|服务|硬)?时间窗口?',
);
const WHEN = `(?:${WINDOW}|${TIME}|(?:arrival|start|delivery|service|varis|baslama|ankunft|beginn|llegada|chegada|arrivee|到达|服务|开始)${TIME}?)`;
const SERVICE = any(
  'service serv servis hizmet servicio servico atendimento atencion unloading handling dwell bedien(?:ungs?)? entlade 服务 卸货 装卸 停留',
);

export const DEPOT = any(
  'depots? deport depo deposito almacen armazem bodega lager entrepot warehouse 配送中心 仓库 车场',
);
export const CAPACITY = `(?:max(?:imum)?)?(?:${around(
  'capacity capacities cap kapasite(?:si)? capacidade? kapazitae?t capacite 容量 载重量? 载荷 载货量',
  any(
    'vehicles?(?:max)? trucks? vans? lorry arac vehiculos? veiculos? camion fahrzeugs? vehicules? maxim[ae]l? (?:车辆)?(?:最大|额定)?',
  ),
)})|max(?:quantity|load|weight)|payload`;
export const VEHICLES = `(?:max(?:imum)?)?${around(
  'vehicles? trucks? vans lorries fleet arac(?:lar)? camion(?:e?s|nettes) furgonetas lkws lieferwagen vehiculos veiculos fahrzeuge? vehicules flota frota flotte 车辆',
  any('number num no nr nb n count size sayisi adedi numero cantidad quantidade anzahl nombre 数量? 数目'),
)}`;
export const SPEED = around(
  'speed velocity hizi? velocidade? geschwindigkeit vitesse 速度 车速',
  any('vehicle average avg arac ortalama media moyenne 平均 均匀 行驶 车辆'),
);

const TERMS: readonly (readonly [Term, RegExp])[] = [
  ['x', whole(around('x', AXIS), 'easting abscisse 横坐标')],
  ['y', whole(around('y', AXIS), 'northing ordonnee 纵坐标')],
  [
    'longitude',
    whole(
      around(
        'lon lng long long[ie]tu[dt]e? boylam lae?ngengrad lae?nge 经度',
        `(?:${AXIS}|${CUSTOMER}|gps|x)`,
      ),
    ),
  ],
  ['latitude', whole(around('lat latt?itude? enlem breite(?:ngrad)? 纬度', `(?:${AXIS}|${CUSTOMER}|gps|y)`))],
  [
    'point',
    whole(
      'coordinates (?:node)?coords? coordenadas coordonnees koordinat(?:lar|en)? location position xy latlo?ng? lo?ng?lat 坐标',
    ),
  ],
  [
    'partner',
    whole(
      '(?:pickup|delivery|p|d)(?:index|idx|sibling|node|partner) (?:pickup|dropoff|delivery)(?:lat|lon|lng|latitude|longitude|x|y) partner(?:id)? sibling pair(?:id)?',
    ),
  ],
  ['release', whole('(?:release|avail|available|reveal)(?:times?|dates?)?')],
  [
    'constraint',
    whole(
      `(?:required)?skills? prizes? profits? (?:allowed|required)vehicles? precedence predecessors? (?:${WINDOW}2(?:start|end|open|close)?|(?:ready|due|open|close|${WINDOW}(?:start|end))${TIME}?2) max(?:route)?(?:distance|duration)`,
    ),
  ],
  ['id', whole(NUMBER, `${CUSTOMER}${NUMBER}?`, `${NUMBER}${OF}${CUSTOMER}`, 'idname unnamed0')],
  [
    'name',
    whole(
      around('name label adi? isim ismi nombre nome nom bezeichnung 名称 姓名', CUSTOMER),
      'address adresi? adresse direccion endereco anschrift 地址',
    ),
  ],
  ['type', whole(around('type kind role tipi? turu? tipo typ art 类型', CUSTOMER), `(?:is)?${DEPOT}`)],
  [
    'pickup',
    whole(
      around(
        'pickups? pick collect(?:ion)? returns? backhauls? supply toplama(?:lar)? iade recogidas? recoleccion devolucion coletas? recolha abhol(?:ung)? rue?ck(?:nahme|gabe) collecte ramassage enlevement retour 取货 回收 集货 退货 收货 揽收',
        AMOUNT,
      ),
      'pde?mand',
    ),
  ],
  [
    'delivery',
    whole(
      around(
        'deliver(?:y|ies)? drop(?:off)? linehauls? dagitim teslimat teslim entregas? liefer(?:ung)? auslieferung livraisons? 送货 配送 交付',
        AMOUNT,
      ),
      'dde?mand',
    ),
  ],
  [
    'demand',
    whole(
      around(
        'demands? dem quantity qty amount talep talebi miktari? demandas? cantidad quantidade bedarf nachfrage menge demandes? quantite (?:货物)?需求量?',
        `(?:${CUSTOMER}|${AMOUNT})`,
      ),
    ),
  ],
  [
    'ready',
    whole(
      around(
        'ready earliest early open(?:s|ing)? start begin from enerken erken baslangici? baslama acilis hazir(?:olma)? inicio inicial apertura abertura desde (?:mas)?temprano (?:mais)?cedo frue?heste[rs]? beginn anfang von oe?ffnungs? debut ouverture (?:au)?plustot 最早 开始 左 下限 起始',
        WHEN,
      ),
      `${WINDOW}(?:min|a|e|lower|left) et`,
    ),
  ],
  [
    'due',
    whole(
      around(
        'due latest late clos(?:e|es|ing) end finish until to deadline engec gec bitisi? kapanis son fin final fim cierre fechamento hasta limite termino (?:mas|mais)?tarde spae?teste[rs]? ende bis schluss fae?lligkeits? fermeture echeance (?:au)?plustard 最晚 最迟 结束 截止 右 上限',
        WHEN,
      ),
      `${WINDOW}(?:max|b|l|upper|right) lt`,
    ),
  ],
  ['window', whole(WINDOW, 'openinghours horario')],
  ['service', whole(around(SERVICE, TIME), 'stop(?:time|duration) standzeit st')],
  ['capacity', whole(CAPACITY)],
  ['vehicles', whole(VEHICLES)],
  ['speed', whole(SPEED)],
];

/** Names that usually mean this, but not always: the user is asked. */
const LIKELY: readonly (readonly [Meaning, RegExp])[] = [
  ['id', whole('i')],
  [
    'delivery',
    whole('[qd]i? weight load volume units pallets packages agirlik yuk peso carga gewicht poids 重量 数量'),
  ],
  ['pickup', whole('pi?')],
  ['ready', whole('[ae]i?')],
  ['due', whole('[bl]i?')],
  ['service', whole('si? duration duracion duracao duree dauer sure')],
];

const UNIT =
  /(?:in|en|em)?(?:kgs?|tons?|tonnes?|lbs?|kmh|kph|mph|km|met(?:er|re)s|miles|mins?|minut[eo]s|minuten|dk|dakika|secs?|seconds|hours|hrs|units|deg|degrees|hhmm(?:ss)?|mmss|[hsmt])$/;

/** Records repeat their keys thousands of times, and the patterns are long. */
const knownTerms = new Map<string, Term | undefined>();

function lookUp<Found>(list: readonly (readonly [Found, RegExp])[], header: string): Found | undefined {
  const key = keyOf(header);
  const find = (text: string) => list.find(([, pattern]) => pattern.test(text))?.[0];
  // A one-letter unit counts only where it stands apart, or "as" would be "a" in seconds.
  const unit = UNIT.exec(key)?.[0] ?? '';
  const hasUnit = unit.length > 1 || (unit !== '' && /[\s_/,-]\w$/.test(header));
  return find(key) ?? find(key.replace(/^#/, '')) ?? (hasUnit ? find(key.slice(0, -unit.length)) : undefined);
}

export function termOf(header: string): Term | undefined {
  if (header.length > 120 || !/[\p{L}#№]/u.test(header)) return undefined;
  if (knownTerms.size > 2000) knownTerms.clear();
  if (!knownTerms.has(header)) knownTerms.set(header, lookUp(TERMS, header));
  return knownTerms.get(header);
}

export const likelyMeaningOf = (header: string) => lookUp(LIKELY, header);

const DEPOT_NAME = whole(
  `(?:data|main|central|the|ana|merkez)?${DEPOT}(?:\\d|central|data|info|section|坐标|信息)?`,
);

const UNIT_NAME = whole(
  around(
    'units? uom birimi? unidade?s? einheit unite 单位',
    `(?:${AMOUNT}|measure|mengen|delivery|pickup|medida|mesure)`,
  ),
);

/** "Units" may count goods and "Unit" may be a flat, so such a column is known only with its cells. */
export const namesUnit = (header: string) => UNIT_NAME.test(keyOf(header));

export const namesDepot = (text: string) => DEPOT_NAME.test(keyOf(text));

/** Whether a row's type says that its goods are collected. */
export const namesPickup = (cell: string) => /^p$/i.test(cell) || termOf(cell) === 'pickup';

export const namesDelivery = (cell: string) => /^d$/i.test(cell) || termOf(cell) === 'delivery';

/** Whether a row names the two coordinates, which makes it a table's header. */
export function isHeader(cells: readonly string[]): boolean {
  const terms = new Set(cells.slice(0, 100).map(termOf));
  const has = (...wanted: Term[]) => wanted.every((term) => terms.has(term));
  return has('x', 'y') || has('longitude', 'latitude') || (has('point') && terms.size > 2);
}
