//! What a column's heading says of it, in the languages that registrars export.

/// From the least likely column to the most likely.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Heading {
    /// Someone else's names: nameservers, contacts, redirects. Or those of files, which look like domains.
    Other,
    Unknown,
    /// `Name`, `Host`, `Website`.
    Name,
    /// `Primary domain`.
    AboutDomain,
    /// `Domain`, `Zone`.
    Domain,
}

// In lower case, with nothing but letters.
const DOMAIN: &str = "domain domains domainname domainnames domainnamen domäne domänen domänenname \
    dominio dominios domini nombrededominio nombredeldominio nomedominio nomeadominio nomedeldominio \
    domínio domínios nomededomínio nomedodomínio nomededominio nomedodominio \
    domaine domaines nomdedomaine nomsdedomaine nomdudomaine domein domeinen domeinnaam domeinnamen \
    domena domeny nazwadomeny doména domény názevdomény domän domäner domännamn domene domenenavn domæne domænenavn \
    domeniu verkkotunnus alanadı alanadi tênmiền namadomain \
    домен домены домени доменноеимя имядомена 域名 網域 網域名稱 ドメイン ドメイン名 도메인 도메인명 도메인이름 \
    zone zones zonen zonename dnszone zona zonas strefa зона";
const ABOUT_DOMAIN: &str = "domain domän domini domíni domein domen домен 域名 網域 ドメイン 도메인 zone";
const NAME: &str = "name names host hosts hostname hostnames fqdn dnsname url urls site sites website websites web \
    network networks subnet prefix cidr nombre sitio sitioweb nom siteweb nome sito webseite naam nazwa \
    имя сайт 名称 网站 网址 名前 이름";
/// These decide wherever they stand in a heading.
const OTHER: &str = "server servidor serveur serwer сервер 服务器 伺服器 サーバ 서버 registrar registrador \
    redirect forward weiterleitung target contact kontakt admin mail correo courriel \
    file datei fichier archivo arquivo файл 文件 ファイル";
/// These decide only at its start.
const OTHER_AT_START: &str = "ns dns mx primary secondary master soa cname owner";

impl Heading {
    pub(super) fn of(text: &str) -> Self {
        let letters: String = text.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect();
        let any = |words: &'static str, test: &dyn Fn(&'static str) -> bool| words.split(' ').any(test);
        if any(DOMAIN, &|word| letters == word) {
            Self::Domain
        } else if any(OTHER, &|word| letters.contains(word)) {
            Self::Other
        } else if any(ABOUT_DOMAIN, &|word| letters.contains(word)) {
            Self::AboutDomain
        } else if any(NAME, &|word| letters == word) {
            Self::Name
        } else if any(OTHER_AT_START, &|word| letters.starts_with(word)) {
            Self::Other
        } else {
            Self::Unknown
        }
    }
}
