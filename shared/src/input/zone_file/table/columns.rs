//! Which column of a table of records holds what, by the headings that DNS hosts give them.

use crate::input::heading::Heading;
use crate::input::syntax::is_type;

// In lower case, with nothing but letters. Of several in one table, the earliest here is meant.
const OWNER: &str = "fqdn recordname hostname host hostrecord subdomain subdomainname name dnsname ownername owner \
    record label node entry source nombre subdominio nom nomdhôte hôte sousdomaine nome subdomínio naam nazwa \
    имя хост поддомен 主机记录 主机名 记录名称 名称 ホスト名 ホスト サブドメイン 名前 호스트 이름";
const TYPE: &str = "recordtype dnsrecordtype rrtype type rtype dnstype typ eintragstyp tipo tipoderegistro typedenregistrement \
    тип типзаписи 记录类型 类型 タイプ レコードタイプ 種別 유형 타입";
const DATA: &str = "content value values data rdata recorddata recordvalue rrdatas pointsto answer answers target \
    destination address ipaddress ip wert ziel inhalt valor contenido destino datos valeur cible \
    conteúdo dados valore waarde wartość значение данные 记录值 值 値 内容 값";
/// What a master file writes before the target of an MX or SRV record, in its order.
const NUMBERS: [&str; 3] = [
    "priority prio pref preference mxpref mxpriority priorität prioridad priorité prioridade приоритет mx优先级 优先级 優先度",
    "weight",
    "port",
];
const PROXIED: &str = "proxied proxystatus proxy";

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Columns {
    pub owner: usize,
    pub rtype: usize,
    pub data: Option<usize>,
    /// The zone that a row belongs to.
    pub zone: Option<usize>,
    pub numbers: Vec<usize>,
    /// The labels that come before the name of an SRV record, where they have columns of their own.
    pub service: Vec<usize>,
    pub proxied: Option<usize>,
    pub width: usize,
}

impl Columns {
    /// `None` if the row is not a header.
    pub(super) fn of(cells: &[String]) -> Option<Self> {
        let letters = |cell: &String| -> String {
            // As in `TTL (seconds)` and `Host / Alias`. A domain is never a heading.
            let heading = cell.split(['(', '/']).next().filter(|heading| !heading.trim_end_matches('.').contains('.'));
            heading.unwrap_or_default().chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
        };
        let headings: Vec<_> = cells.iter().map(letters).collect();
        let find = |words: &str| words.split(' ').find_map(|word| headings.iter().position(|heading| heading == word));
        let rtype = find(TYPE).filter(|_| !cells.iter().any(|cell| is_type(cell)))?;
        let domain = headings.iter().position(|heading| Heading::of(heading) == Heading::Domain);
        let owner = find(OWNER).or(domain)?;
        Some(Self {
            owner,
            rtype,
            data: find(DATA),
            zone: domain.filter(|column| *column != owner),
            numbers: NUMBERS.into_iter().filter_map(find).collect(),
            service: ["service", "protocol proto"].into_iter().filter_map(find).collect(),
            proxied: find(PROXIED),
            width: cells.len(),
        })
    }
}
