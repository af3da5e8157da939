"""The shapes that popular names have in the public DNS. Names are invented, and each fact is marked with its source:

[rec]   captures of late 2025 in github.com/linkdata/recursive (recordings/, and the trace in its README)
[dve]   github.com/dns-violations/dns-violations: DVE-2019-0001, DVE-2020-0001 to 0003, and issue 80
[seen]  dig, nslookup or whois output that was pasted into a public repository
[mem]   from memory, or assumed
"""

from __future__ import annotations

from collections.abc import Iterable

from world import World
from zone import CAA, TXT, Zone, name


def each(pattern: str, words: Iterable[object]) -> list[str]:
    return [pattern.format(word) for word in (words.split() if isinstance(words, str) else words)]


def add_registries(world: World) -> None:
    ns, thirteen = world.ns, list("abcdefghijklm")
    world.zone("", ns(*each("{}.root-a.net", thirteen)), "nsec3")  # 13 x 2 [rec]
    world.zone("root-a.net", world.zones[()].hosts)
    registries = {
        "com net": each("{}.gtld-a.net", thirteen),  # 13 x 2, the same for both [rec]
        "org": each("{}.org.reg-a.info", "a0 a2 c0") + each("{}.org.reg-a.org", "b0 b2 d0"),  # [rec]
        "info": each("{}.info.reg-a.info", "a0 a2 c0") + each("{}.info.reg-a.org", "b0 b2 d0"),  # [rec]
        "uk": each("{}.nic-a.uk", "nsa nsb nsc nsd dns1 dns2 dns3 dns4"),  # co.uk is no zone [seen]
        "de": each("{}.nic-a.de", "a f z") + each("{}.de-a.net", "l n s"),  # [rec]
        "jp": each("{}.dns-a.jp", "a b c d e f g h"),  # co.jp is no zone [mem]
        "br com.br": each("{}.dns-a.br", "a b c d e f"),  # com.br is a zone on the servers of br [mem]
        "io": each("{}.nic-a.io", "a0 a2 b0 c0"),  # [mem]
        "biz": each("{}.gtld-a.biz", "a b c m n w"),  # [mem]
    }
    for apexes, hosts in registries.items():
        for apex in apexes.split():
            world.zone(apex, ns(*hosts), "nsec3", rrl=15)  # The rate is assumed.
    for (
        domain
    ) in "gtld-a.net reg-a.info reg-a.org nic-a.uk nic-a.de de-a.net dns-a.jp dns-a.br nic-a.io gtld-a.biz".split():
        world.zone(domain, ns(*each("ns{}." + domain, range(4))))


def add_akamai(world: World, churn: int) -> None:
    """All [rec], but for the hosts of cdn-a.net, the pools, and a23.g, which is really in another domain."""
    ns, zone = world.ns, world.zone
    zone("cdn-a.net", ns(*each("a{}-67.cdn-a.net", (1, 3, 4, 5, 6, 7, 9, 11, 12, 13, 18, 22, 28))))
    key = zone("cdn-key.net", ns(*each("a{}-65.cdn-a.net", (1, 6, 7, 10, 12, 16, 18, 28))))
    steering = ns(*each("a{}-128.cdn-gtm.net", (1, 3, 8, 44, 46))) + ns(
        *each("a{}-130.cdn-gtm.org", (7, 18, 28, 42)), v6=0
    )
    zone("cdn-gtm.org", ns(*each("a{}-128.cdn-gtm.org", range(9)), v6=0))
    gtm = zone("cdn-gtm.net", steering).alias("www.soft-a.com-c-3.cdn-key.net.globalredir", "e13678.dscb.cdn-edge.net")
    for between in ("net", "cdn-key.net", "com-c-3.cdn-key.net", "soft-a.com-c-3.cdn-key.net"):
        gtm.alias(f"{between}.globalredir", "a23.g.cdn-edge.net")
    zone("cdn-edge.net", ns(*each("{}.cdn-edge.net", "la1 la3 lar2 a1 a6 a12 a28"), v6=0) + ns("ns3.cdn-edge.net"))
    for child, label in (("dscb", "e13678"), ("dsce9", "e6858"), ("dsca", "e15316"), ("g", "a23")):
        hosts = ns(f"n0{child}.cdn-edge.net") + ns(
            *each(f"n{{}}{child}.cdn-edge.net", range(1, 8)), v4=churn, v6=0, shown=1
        )
        zone(f"{child}.cdn-edge.net", hosts).web(label, 1, 2, pool6=5)
    key.alias("www.soft-a.com-c-3", "www.soft-a.com-c-3.cdn-key.net.globalredir.cdn-gtm.net")
    key.alias("www.fruit-a.com", "e6858.dsce9.cdn-edge.net").alias("www.shop-a.com", "e15316.dsca.cdn-edge.net")
    # A customer of Edge DNS has six hosts in akam.net [seen], for which com has no glue.
    zone("edge-site.com", ns(*each("a{}-66.cdn-a.net", (1, 6, 9, 12, 13, 18)))).web("").web("www")


def add_microsoft(world: World) -> None:
    ns, zone = world.ns, world.zone
    # Two hosts with two addresses a reply, which differ between captures [dve]. The zones above them are [mem].
    filtering = ns(*each("nse{}.filter-a.com", (12, 13, 21, 24)), v6=0)
    balancers = ns(*each("ns{}-gtm.glbdns.filter-a.com", (1, 2)), v4=2, v6=0)
    zone("filter-a.com", filtering)
    zone("glbdns.filter-a.com", balancers)
    world.azure("post-a.com", 5, also=filtering)
    zone("protection.post-a.com", balancers)
    mail = zone(
        "mail.protection.post-a.com",
        ns(*each("ns{}-proddns.glbdns.filter-a.com", (1, 2)), v4=3, v6=0, shown=2),
        antique=True,
    )
    for customer in ("soft-a-com", "daddy-site-com", "sky-site-com"):
        mail.web(customer, 4, 4, pool=24, pool6=24)

    # www.microsoft.com [rec]; its TXT records need TCP [mem].
    soft = world.azure("soft-a.com", 39).web("").mail("soft-a-com.mail.protection.post-a.com", txt=55)
    soft.alias("www", "www.soft-a.com-c-3.cdn-key.net")

    # Front Door: the chain and Traffic Manager's four hosts are [seen], the other hosts [mem].
    site = world.azure("sky-site.com", 3).web("").mail("sky-site-com.mail.protection.post-a.com")
    site.alias("www", "site-dxh0ahd7.z01.door-a.net")
    world.azure("door-a.net", 37).alias("site-dxh0ahd7.z01", "star-door-prod.traffic-a.net")
    world.azure("dns-tm-a.com", 4)
    world.azure("edgedns-tm-a.info", 4)
    traffic = zone("traffic-a.net", ns(*each("tm{}.dns-tm-a.com", (1, 2)), *each("tm{}.edgedns-tm-a.info", (1, 2))))
    traffic.alias("star-door-prod", "shed.dual-low.part-0039.t-0009.t-edge-a.net")
    edge = zone("t-edge-a.net", ns(*each("ns{}.t-edge-a.net", (1, 2)), v6=0))
    edge.alias("shed.dual-low.part-0039.t-0009", "part-0039.t-0009.t-edge-a.net").web("part-0039.t-0009", 2, 2)


def add_amazon(world: World) -> None:
    ns, zone, route53 = world.ns, world.zone, world.route53
    hosts = []  # Eight, under four top-level domains [rec]. That each of those zones serves itself is assumed.
    for top in ("com", "net", "org", "co.uk"):
        hosts += zone(f"shopdns-a.{top}", ns(*each(f"ns{{}}.shopdns-a.{top}", (1, 2)))).hosts
    shop = zone("shop-a.com", hosts).web("", 3, 0).mail("smtp.shop-a.com", txt=40).web("smtp", 1, 0, pool=6)

    # cloudfront.net is on Route 53 [seen]. A zone for each distribution, and ever-changing IPv6 addresses, are [mem].
    route53("front-a.net")
    for distribution in ("d3ag4hukkh62yn", "d111111abcdef8"):
        route53(f"{distribution}.front-a.net").web("", 4, 8, pool6=2000)

    # www.amazon.com [seen]. Frontier zones are on Route 53 [rec]; that this one picks a CDN by weight is [mem].
    shop.alias("www", "tp.47cf2c8c9-frontier.shop-a.com")
    route53("47cf2c8c9-frontier.shop-a.com").alias("tp", "d3ag4hukkh62yn.front-a.net", "www.shop-a.com.cdn-key.net")

    # console.aws.amazon.com, link for link [rec].
    shop.alias("cloud", "tp.8e49140c2-frontier.shop-a.com").alias("console.cloud", "console.cname-proxy.shop-a.com")
    shop.alias("eu-north-1.console.cloud", "eu-north-1.console.cname-proxy.shop-a.com")
    route53("8e49140c2-frontier.shop-a.com").web("tp")
    proxy = route53("cname-proxy.shop-a.com").alias("console", "lbr.us.console.cloud-a.com")
    proxy.alias("eu-north-1.console", "gr.aga.console-geo.eu-north-1.cloud-a.com")
    route53("cloud-a.com")
    route53("console.cloud-a.com")
    route53("us.console.cloud-a.com").alias("lbr", "eu-north-1.console.cloud.shop-a.com")
    zone("eu-north-1.cloud-a.com", hosts).web("inbound-smtp", 3, 0)
    route53("console-geo.eu-north-1.cloud-a.com").alias("gr.aga", "aba8735d2c3d241de.accelerator-a.com")
    route53("accelerator-a.com").web("aba8735d2c3d241de", 2, 0)

    route53("r53-site.com").web("", 4, 8, pool6=2000).mail(*WORKSPACE).alias("www", "d111111abcdef8.front-a.net")

    # A company on Route 53 whose mail filter and DMARC vendor are there too [mem].
    company = route53("corp-site.com").web("", 4, 0).mail("mx1.filter-b.com", "mx2.filter-b.com", txt=20)
    company.alias("www", "d111111abcdef8.front-a.net").nodes[name("_dmarc.corp-site.com")].clear()
    company.alias("_dmarc", "corp-site.com.hosted.dmarc-a.com")
    route53("filter-b.com").web("mx1", 4, 0).web("mx2", 4, 0)
    route53("dmarc-a.com").put("corp-site.com.hosted", TXT, [(b"\x12v=DMARC1; p=reject",)])


WORKSPACE = ["aspmx.l.search-a.com", *each("alt{}.aspmx.l.search-a.com", range(1, 5))]


def add_others(world: World) -> None:
    ns, zone = world.ns, world.zone
    # google.com: four hosts in the zone, and Workspace's five mail hosts [seen]; the pools [mem].
    search = zone("search-a.com", ns(*each("ns{}.search-a.com", range(1, 5)))).web("", 1, 1, 4, 4).web("www", 6, 4)
    search.mail("smtp.search-a.com", txt=12).web("smtp", 5, 4, 8, 8).put("", CAA, [(b"\0\5issueca.example",)])
    for host in WORKSPACE:
        search.web(host.removesuffix(".search-a.com"), 1, 1, 2, 2)

    # www.apple.com: the chain and the gslb hosts [seen]; the rest [mem].
    hosts = ns(*each("{}.ns.fruit-a.com", "a b c d"))
    balancers = ns("a.gslb.fruit-img.com", "b.gslb.fruit-img.com")
    fruit = zone("fruit-a.com", hosts).web("").alias("www", "www-fruit-com.v.fruit-img.com")
    sites = each("mx-in-{}", "ma rn sg vib hfd")
    fruit.mail("mx-in.g.fruit-a.com", *each("{}.fruit-a.com", sites), txt=20)
    for site in sites:
        fruit.web(site, 1, 0)
    zone("g.fruit-a.com", balancers).web("mx-in", 1, 0, pool=5)
    zone("fruit-img.com", hosts)
    zone("v.fruit-img.com", balancers + ns(*each("ns{}.v.fruit-img.com", range(1, 5)))).alias(
        "www-fruit-com", "www.fruit-a.com.cdn-key.net"
    )

    # github.com: NS1 beside Route 53, and www an alias of the apex [seen]. github.io is the same [mem].
    zone("one-a.net", ns(*each("dns{}.p01.one-a.net", range(1, 5))), "compact")
    forge = world.route53("forge-a.com", ns(*each("dns{}.p08.one-a.net", range(1, 5))))
    forge.web("", 1, 0, pool=2).mail(*WORKSPACE, txt=22).alias("www", "forge-a.com")
    world.route53("forge-a.io", ns(*each("dns{}.p05.one-a.net", range(1, 5)))).web("*", 4, 4)

    # wikipedia.org: www's alias [seen]; the hosts [mem].
    hosts = ns(*each("ns{}.media-a.org", range(3)))
    zone("media-a.org", hosts).web("dyna").web("mx-in1001").web("mx-in2001")
    zone("wiki-a.org", hosts).web("").alias("www", "dyna.media-a.org").mail(*each("mx-in{}001.media-a.org", (1, 2)))

    # www.bbc.co.uk: eight hosts, half with glue, and the chain [seen]. Fastly's and the mail filter's hosts are [mem].
    hosts = ns(*each("{}.news-a.co.uk", "dns0 dns1 ddns0 ddns1"), *each("{}.news-a.com", "dns0 dns1 ddns0 ddns1"))
    zone("news-a.com", hosts)
    news = zone("news-a.co.uk", hosts).web("", 4, 4).mail("cluster1.eu.labs-a.com", "cluster1a.eu.labs-a.com", txt=25)
    news.alias("www", "www.news-a.co.uk.pri.news-a.co.uk").alias("www.news-a.co.uk.pri", "news.map.fast-a.net")
    zone("fast-a.net", ns(*each("ns{}.fast-a.net", range(1, 5)))).web("news.map", 4, 4)
    world.route53("labs-a.com").web("cluster1.eu", 8, 0, pool=16).web("cluster1a.eu", 3, 0)

    # Cloudflare: five hosts of four addresses, and customers' hosts of three A records [rec] and three AAAA [mem].
    zone("flare-a.com", ns(*each("ns{}.flare-a.com", range(3, 8)), v4=2, v6=2), "compact")
    hosts = ns("kim.ns.flare-a.com", "tom.ns.flare-a.com", v4=3, v6=3)
    zone("flare-site.com", hosts, "compact").web("", 2, 2).web("www", 2, 2).mail(*WORKSPACE)
    # Workspace's hosts in capitals, and with the verification host beside them [seen].
    zone("caps-site.com", ns("ns1.caps-site.com", "ns2.caps-site.com")).web("").web("www").mail(
        *map(str.upper, WORKSPACE)
    )
    search.web("token.mx-verification")
    zone("verified-site.com", hosts).web("").web("www").mail(*WORKSPACE, "token.mx-verification.search-a.com")
    zone("pages-site.org", hosts).web("", 4, 4).alias("www", "someone.forge-a.io")

    # GoDaddy: two hosts [seen], whose own zone is also on Akamai [mem]. Shopify: three hosts of six addresses [mem].
    zone(
        "daddy-dns.com",
        ns("ans01.daddy-dns.com", "ans02.daddy-dns.com", *each("a{}-245.cdn-a.net", (1, 6, 8, 9, 11, 20))),
    )
    hosts = ns("ns75.daddy-dns.com", "ns76.daddy-dns.com")
    zone("daddy-site.com", hosts).web("", 2, 0).alias("www", "daddy-site.com").mail(
        "daddy-site-com.mail.protection.post-a.com"
    )
    zone("daddy-site.org", hosts).web("", 2, 0).alias("www", "daddy-site.org")
    zone("store-site.com", hosts).web("", 1, 0).alias("www", "shops.mystore-a.com").mail(*WORKSPACE)
    hosts = ns(*each("blue.found-a.{}", "com net org"), v4=3, v6=3)
    for apex in ("found-a.com", "found-a.net", "found-a.org"):
        zone(apex, hosts, "compact")
    zone("mystore-a.com", hosts).web("shops")

    # IONOS under four top-level domains, a Japanese hoster with BIND's rate limit, and registro.br: all [mem].
    tops = ("de", "com", "org", "biz")
    for top in tops:
        zone(f"ui-a.{top}", ns(*each(f"ns-{top}.ui-a.{{}}", tops)))
    zone("hoster-a.de", ns(*each("ns-h.ui-a.{}", tops))).web("mx00", 1, 0).web("mx01", 1, 0)
    zone("de-site.de", ns(*each("ns1045.ui-a.{}", tops))).web("").web("www").mail(
        "mx00.hoster-a.de", "mx01.hoster-a.de"
    )
    zone("hoster-a.ne.jp", ns("ns1.hoster-a.ne.jp", "ns2.hoster-a.ne.jp", v6=0), rrl=10)
    japanese = zone("jp-site.co.jp", world.zones[name("hoster-a.ne.jp")].hosts, rrl=10, lists_ns=True)
    japanese.web("", 1, 0).alias("www", "jp-site.co.jp").mail("mail.jp-site.co.jp").web("mail", 1, 0)
    zone("br-site.com.br", ns("a.auto.dns-a.br", "b.auto.dns-a.br"), "nsec3").web("").web("www").mail(*WORKSPACE)


def add_senders(world: World) -> None:
    """SPF and MTA-STS, all [mem]. A policy may take ten lookups, and those of large companies take nearly all."""

    def zone(apex: str) -> Zone:
        return world.zones[name(apex)]

    workspace, office = "_spf.search-a.com", "spf.protection.post-a.com"
    zone("search-a.com").spf("_spf").put("_mta-sts", TXT, [(b"\x0dv=STSv1; id=1",)]).web("mta-sts", 1, 1, 4, 4)
    zone("protection.post-a.com").spf("spf")
    vendors = [
        f"_spf.{apex}" for apex in ("desk-a.com", "crm-a.com", "ses-a.com", "grid-a.net", "chimp-a.net", "keto-a.com")
    ]
    for apex in ("desk-a.com", "crm-a.com", "ses-a.com"):
        world.route53(apex).spf("_spf")
    world.zone("grid-a.net", world.ns(*each("ns1{}.made-a.com", range(6)))).spf("_spf", "ab.grid-a.net").spf("ab")
    world.zone("made-a.com", world.ns(*each("ns{}.made-a.com", range(1, 5))))
    world.zone("chimp-a.net", zone("edge-site.com").hosts).spf("_spf")
    world.zone("keto-a.com", zone("flare-site.com").hosts, "compact").spf("_spf")
    customers = "search-a.com flare-site.com caps-site.com verified-site.com store-site.com br-site.com.br wiki-a.org"
    for apex in customers.split():
        zone(apex).spf("", workspace)
    for apex in ("daddy-site.com", "sky-site.com"):
        zone(apex).spf("", office)
    zone("r53-site.com").spf("", workspace, vendors[2])
    zone("corp-site.com").spf("", office, *vendors[:2])
    zone("forge-a.com").spf("", office, workspace, *vendors)
    zone("shop-a.com").spf("", "spf1.shop-a.com", "spf2.shop-a.com", vendors[2]).spf("spf1").spf("spf2")
    soft = zone("soft-a.com").spf("", "_spf-a.soft-a.com", "_spf-b.soft-a.com").spf("_spf-a", office).spf("_spf-b")
    soft.put("_mta-sts", TXT, [(b"\x0dv=STSv1; id=1",)]).alias("mta-sts", "site-dxh0ahd7.z01.door-a.net")


NAMES = {
    "search-a.com": "google.com",
    "www.soft-a.com": "www.microsoft.com",
    "soft-a.com": "microsoft.com",
    "www.fruit-a.com": "www.apple.com",
    "www.shop-a.com": "www.amazon.com",
    "shop-a.com": "amazon.com",
    "console.cloud.shop-a.com": "console.aws.amazon.com",
    "forge-a.com": "github.com",
    "wiki-a.org": "wikipedia.org",
    "www.news-a.co.uk": "www.bbc.co.uk",
    "flare-site.com": "Cloudflare + Workspace",
    "caps-site.com": "Workspace in capitals",
    "verified-site.com": "Workspace + sixth MX",
    "edge-site.com": "Akamai Edge DNS",
    "r53-site.com": "Route 53 + CloudFront",
    "corp-site.com": "Route 53 + vendors",
    "daddy-site.com": "GoDaddy + M365",
    "daddy-site.org": "GoDaddy, not in com",
    "store-site.com": "GoDaddy + Shopify",
    "pages-site.org": "GitHub Pages",
    "sky-site.com": "Front Door + M365",
    "de-site.de": "IONOS",
    "jp-site.co.jp": "rate-limited hoster",
    "br-site.com.br": "registro.br",
}


def build(churn: int, empty_is_absent: bool) -> World:
    world = World()
    add_registries(world)
    add_akamai(world, churn)
    add_microsoft(world)
    add_amazon(world)
    add_others(world)
    add_senders(world)
    for apex in ("cdn-gtm.net", "cdn-key.net") if empty_is_absent else ():
        world.zones[name(apex)].denies_empty = True  # As in 2019 [dve].
    return world
