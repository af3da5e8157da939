## A forwarder or a resolver that was named

headline-server = { $headline } (tested with { $zone })
    .fail = { $count ->
        [one] The server at { $servers } mishandles letter case
       *[other] The servers at { $servers } mishandle letter case
    }
    .pass = { $count ->
        [one] The server at { $servers } handles letter case correctly
       *[other] The servers at { $servers } handle letter case correctly
    }
    .warn = The replies of { $servers } need a closer look
    .inconclusive = Nothing could be judged through { $servers }
    .unanswered = Through { $servers }, a name gets no answer with or without capitals
    .unreached = { $servers } could not be reached
scope-forwarder = This is no verdict on the domain, whose own nameservers were not tested.
    .any = The test used the names of the root servers, which any resolver can answer. Blocked and local names may fare otherwise, so check one of those too.
contact-forwarder = This server resolves names for its clients, so the fault may lie upstream. Check again with each of its upstream servers named too. If it asks the domain's nameservers itself, check the name without naming a server.
upstream-nameserver = The fault is at { $others }, which holds the zone. { $servers } may only pass it on, so check that again afterwards.
upstream-either = Each of { $servers } shows a fault. If one forwards to the other, mend that upstream first, and check again.
upstream-sound = No fault showed at { $others }. If { $servers } forwards only there, the trouble is its own.
upstream-of-mute = { $servers } gave no answers. If it forwards to { $others } and adds capitals itself, the fault at { $others } can be why.
detail-upstream = If it forwards queries, it may add capitals to them itself, as dnsmasq can (no-0x20-encode stops that). So letter case is not ruled out: check its upstream in the same way. If it holds the name itself, and was given it with capitals, save the name again in lower case.
finding-name-unanswered = These got no records here, with or without capitals: { $lookups }.
    .title = A name gets no answer from this server
    .fix = { detail-upstream }
finding-lookup-past-block = { $symptom ->
        [other-data] { $works } ({ $type }) is blocked: it gets { $usual }. But { $fails } gets past the block.
       *[other] { $fails } ({ $type }) is blocked: it gets { symptom }. But { $works } gets past the block, to { $data }.
    } { trials }
    .title = Capitals get past a block
    .cause = A rule matches the name only in lower case, and any other spelling is sent upstream.
    .fix = Make the blocker convert each name to lower case before it looks in its lists, or upgrade it. If the name was never meant to be blocked, remove the rule.
owner-example = Asked for { $asked }, it wrote { $owner }. That is legal, but some clients reject an answer that is not spelled as they asked.

client-dnsmasq = dnsmasq 2.91 or later with 0x20 (Pi-hole, OpenWrt)
client-c-ares = c-ares with 0x20
client-libevent = libevent (Tor, PgBouncer)
client-technitium = Technitium with 0x20
client-unbound = Unbound with 0x20
client-non-randomising = Clients that do not randomise
client-switch = { $effect } (turn 0x20 off: { $switch })
client-basis = What Technitium does was read from its source. The other programs were run.
effect-past-block = gets past the block
effect-until-typed = works, until a name is typed with capitals

error-denied = { $name } gets “no such name” from the server that was named, in lower case and as typed. Look for a typo. { detail-upstream }
error-encrypted-server = “{ $text }”: dnscase does not speak DNS over TLS, HTTPS or QUIC. Give the server's address alone, if it also takes plain DNS on port 53. Or put a forwarder before it, and check that.
error-multicast = { $name } was not found in the DNS. Devices answer for .local names themselves, by multicast (mDNS), which dnscase does not test. Try avahi-resolve or dns-sd with each spelling. If a DNS server holds the name, give that server.

## Errors, logs and exemptions

read-failure = Read as an error about { $lookups }. Checking { $name }.
    .others = It also names { $lookups }. Give it as a list to check those too.
exemptions-file = Zones to exempt from 0x20, by dnscase. Remove each when its nameservers are mended.
    .unbound = In unbound.conf: include: "FILE"
    .knot-resolver = In kresd.conf, anywhere: dofile('FILE'). In config.yaml of version 6: script-file: FILE, under lua.
    .none = Not exempted. { $reason }
    .download = Exemptions for { $resolver }
