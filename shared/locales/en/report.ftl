language-name = English

## Verdicts

verdict-pass = Pass
verdict-warn = Warning
verdict-fail = Fail
verdict-inconclusive = Inconclusive
verdict-skipped = Skipped
verdict-info = Note
verdict-unchecked = Not checked
verdict-running = Testing

headline-pass = { $zone } handles letter case correctly
    .tally = { $count ->
        [one] The one address tested answers alike with and without capitals.
        [2] Both addresses tested answer alike with and without capitals.
       *[other] All { $total } addresses tested answer alike with and without capitals.
    }
headline-warn = { $zone } needs a closer look
    .outage = { $zone } needs a closer look: some of its lookups fail, with or without capitals
    .tally = { $count ->
        [0] The addresses tested ({ $total }) passed, but there may be others.
        [one] Addresses with a warning, or that could not be judged: 1 of { $total }.
       *[other] Addresses with a warning, or that could not be judged: { $count } of { $total }.
    }
headline-fail = { $zone } mishandles letter case
    .tally = { $count ->
        [one] 1 nameserver address of { $total } tested is at fault.
       *[other] { $count } nameserver addresses of { $total } tested are at fault.
    }
headline-inconclusive = { $zone } could not be judged
    .tally = No nameserver address gave enough answers, so how they treat letter case is unknown.
headline-outage = { $zone } handles letter case correctly, but something else is broken
headline-down = { $zone } is down: none of its nameservers answers for it
    .other = { $zone } cannot be looked up, because the zone { $down } is down
    .unjudged = { $zone } could not be judged, because no nameserver of the zone { $down } answered
headline-unreached = { $servers } could not be reached, so nothing is known of { $zone }
headline-unfinished = The check of { $zone } was stopped before it finished
headline-unconfirmed = { $zone } was reported to mishandle letter case, but the relay could not confirm it
# $count is the number of other zones at fault.
headline-dependency = { $zone } has correct nameservers, but { $others } { $count ->
        [one] mishandles
       *[other] mishandle
    } letter case for { $names }
    .unsure = { $zone } depends on { $others }, which { $count ->
        [one] mishandles
       *[other] mishandle
    } letter case for { $names }
    .both = { $zone } mishandles letter case, and so { $count ->
        [one] does
       *[other] do
    } { $others }
headline-given-servers = { $headline } (on servers that the sharer chose)
headline-other-start = { $headline } (from a root or resolver that the sharer chose)
tally-faulty = In { $zone }, { $count ->
        [one] 1 address of { $total } tested is at fault.
       *[other] { $count } addresses of { $total } tested are at fault.
    }
    .breaks = That breaks { $count ->
        [one] 1 lookup
       *[other] { $count } lookups
    }: { $lookups }.
    .nameserver = Resolvers need these to find the nameservers of { $zone }, so every name there is affected.
tally-more-faulty = { $count ->
        [one] 1 more zone is at fault.
       *[other] { $count } more zones are at fault.
    }
tally-own = In { $zone } itself: { $tally }
    .sound = { $count ->
        [one] The one address of { $zone } itself answers alike with and without capitals.
       *[other] The { $count } addresses of { $zone } itself answer alike with and without capitals.
    }
tally-no-service = The fault shows in other lookups than those tested for the website, the mail and certificates.
tally-doubtful = { $count ->
        [one] The lookups also need { $zones }, which has a warning or could not be judged.
       *[other] The lookups also need { $zones }, which have warnings or could not be judged.
    }
tally-sound = { $count ->
        [one] The other zone that the lookups need passed too.
       *[other] The { $count } other zones that the lookups need passed too.
    }
tally-unsettled = { $count ->
        [one] 1 lookup got no clear result.
       *[other] { $count } lookups got no clear result.
    }
tally-skipped = { $count ->
        [one] 1 address was skipped.
       *[other] { $count } addresses were skipped.
    }
tally-stopped = This report has only what was proven by the time the check stopped.
advice-none = Nothing needs to change. If the domain still fails for some people, letter case is not the likely cause.
    .partial = Nothing needs to change on the servers that were tested. Resolvers may ask others too, so letter case is not ruled out.
scope-given = Only the servers that were named were tested.
    .followed = In the zone itself, only the servers that were named were tested.
scope-not-followed = No alias or delegation was followed, so other zones that the lookups need were not tested.
scope-first-plan = An earlier dnscase made this report. It followed no alias or delegation, so other zones that the lookups need were not tested.
scope-hints = The servers were found from a private root ({ $servers }).
scope-resolver = The servers were found through the resolver at { $servers }.
checked-at = Checked at { $time }, with seed { $seed }.
confirmed-at = The relay confirmed the fault with its own queries at { $time }.
text-more = --verbose shows all the details.
summary = { $count ->
        [one] 1 zone
       *[other] { $count } zones
    }: { $fail } fail, { $warn } warn, { $inconclusive } inconclusive, { $pass } pass.
summary-unchecked = { $count ->
        [one] 1 entry was not checked.
       *[other] { $count } entries were not checked.
    }
summary-mixed = { $zone } is counted under the worst verdict that any of its names got
summary-dependency = { $zone } mishandles letter case, and breaks lookups of { $count ->
        [one] 1 zone
       *[other] { $count } zones
    } in the list
headline-host = { $host } (zone { $zone })

## Services

service-web = Website
service-mail = Mail
service-certificates = Certificates
state-ok = No problem found.
state-none = Not set up for this name.
state-untested = Not fully tested.
state-outage = Broken, and not because of capital letters.
    .listed = Broken, not by letter case: { $names }
state-case = Can fail for some people because of capital letters, while it works for you.
    .slower = Slower for some people because of capital letters.
    .anyone = Can fail for anyone, you included, because of how a server treats capital letters.
    .no-one = Works today, though a server mishandles capital letters in a rare kind of query.
    .renewal-fails = Issuing and renewal can fail: Let's Encrypt mixes capitals into the names it checks.
    .renewal-slower = Renewal is at risk: Let's Encrypt mixes capitals into names, and has to ask again.
    .renewal-survives = Renewal should still work: Let's Encrypt can do without the lookups that capitals break.
    .listed = Affects: { $names }
cover = Tested for { $names }: { $lookups }.
    .implicit-mx = With no MX record, mail would go to the address of { $name } itself.
    .no-mx = { $name } has no MX record and no address, so mail to it cannot be delivered.
    .null-mx = The MX record of { $name } says that it takes no mail.
    .spf-terms = SPF terms that depend on the message, or come after the tenth lookup, were not followed.
    .no-key = Not tested: DKIM, unless you name your key, and the sender's reverse name.
    .other-keys = Not tested: other DKIM keys, unless you name them, and the sender's reverse name.
    .no-caa = No CAA record limits who may issue for { $name }.
    .no-caa-at-all = No CAA record limits who may issue.
    .no-challenge = No challenge is published now, so a fault in one cannot be seen.
    .disagreement = The servers disagree on { $name }, so validation can fail until they agree.
cover-caa = { $who ->
        [any] CAA at { $name } lets any authority issue.
        [none] CAA at { $name } lets no authority issue.
       *[some] CAA at { $name } lets only { $issuers } issue, wildcards included.
    }
    .host = { $who ->
        [any] CAA at { $name } lets any authority issue for a host.
        [none] CAA at { $name } lets no authority issue for a host.
       *[some] CAA at { $name } lets only { $issuers } issue for a host.
    }
    .wildcard = { $who ->
        [any] For a wildcard, any may.
        [none] For a wildcard, none may.
       *[some] For a wildcard, only { $issuers } may.
    }
cover-limits = No policy's content was judged, and no web or mail server was contacted. For other faults, try DNSViz, Zonemaster or Let's Debug.
outages = Not about letter case
outage-silence = No nameserver replies for { $lookups }. Ask whoever runs them to find out what drops these queries.
outage-error = The nameservers give only errors for { $lookups }. Ask whoever runs them to answer these queries.
outage-bad-signature = The DNSSEC signatures for { $lookups } are not valid, so many resolvers reject the answers. Have the zone signed again.
outage-stale-ds = The DS record of { $zone } matches no key that signs the zone, so resolvers that validate reject { $lookups }. Replace the DS record or remove it, at the registrar or in the parent zone.
outage-no-keys = { $zone } has a DS record but serves no DNSSEC keys, as often after a move, so resolvers that validate reject { $lookups }. Remove the DS record at the registrar or in the parent zone, or have the zone signed and replace it.
outage-expired = The DNSSEC signatures of { $zone } have expired or are not yet valid, so resolvers that validate reject { $lookups }. Have the zone signed again, and its signer's clock checked.
outage-caa-forbids = The records of { $lookups } let no authority issue. Add an "issue" record that names yours.
outage-caa-critical = The records of { $lookups } have a critical tag that Let's Encrypt does not know, so it refuses to issue. Remove that record, or set its flags to 0.
outage-no-spf-policy = An SPF include or redirect leads to { $lookups }, where there is no SPF record. Receivers take that for an error in the whole policy. Correct the term, or remove it.
outage-no-sts-host = MTA-STS is announced, but its host has no address: { $lookups }. Senders cannot fetch the policy. Add the address, or remove the _mta-sts record.
outage-dangling = An alias leads from { $lookups } to a name that does not exist. Correct the alias, or remove it.
outage-loop = The aliases of { $lookups } lead in a circle. Give one of those names its own records.
outage-absent = The mail servers have no address: { $lookups }. Correct the MX records, or add the addresses.
outage-caa = Let's Encrypt and other authorities issue nothing until CAA gets an answer. An empty one will do.

## Paths

paths = The path of each lookup
    .hint = A resolver asks these zones in turn. A name works only if every one of them handles letter case.
    .breaks = Breaks here
    .proof = See the proof
    .checked = the zone checked
    .more-servers = and { $count } more
    .more = { $count ->
        [one] 1 more path is not drawn.
       *[other] { $count } more paths are not drawn.
    } The JSON report has them all.
    .addresses = { $count ->
        [one] 1 address
       *[other] { $count } addresses
    }
    .others = Other paths ({ $count })
lookups-tested = Lookups tested ({ $count })
lookups-unsettled = Lookups with no clear result ({ $count })
lookups-not-followed = Lookups in other zones, not tested ({ $count })
lookups-more = and { $count ->
        [one] 1 more lookup
       *[other] { $count } more lookups
    }
dependencies = Other zones on the way
    .hint = Each was asked only what these lookups need.
    .at-fault = At fault: { $zones }
    .sound = Zones that passed ({ $count })

# Each labels an arrow, so it must be short. .reached says why the lookups need a zone.
link-alias = alias
    .reached = An alias leads to { $name }
link-dname = DNAME
    .reached = A DNAME leads to { $name }
link-delegation = delegation
    .reached = A delegation leads here for { $name }
link-parent = parent
    .reached = It refers resolvers onward for { $name }
link-nameserver = nameserver
    .reached = It holds the nameserver { $name }
link-mail = mail host
    .policy = for mail
    .reached = It holds { $name }, which mail needs
link-service = service host
    .reached = It holds { $name }, the target of an SRV, HTTPS or SVCB record

end-answered = answered
end-absent = the name does not exist
end-unanswered = no answer
end-loop = the aliases form a loop
end-not-followed = leads to another zone, not followed
end-unreached = no server said where it goes on
end-alias-limit = too many aliases, the rest not tested
end-target-limit = too many targets, the rest not tested
end-zone-limit = too many zones, the rest not tested
end-query-limit = too many queries, the rest not tested

## Who is hurt

resolver-unbound = Unbound with 0x20
resolver-knot-resolver = Knot Resolver
resolver-google = Google Public DNS (as documented)
resolver-non-randomising = Resolvers that do not randomise
effect-works = works
    .until-capitals = works, until a client sends capitals
effect-slower = slower
effect-wrong-answer = wrong answer
effect-fails = fails
contact = Only whoever runs the nameservers of { $zone } ({ $names }) can change that.
    .mailbox = The zone gives { $mailbox } as its contact.
    .provider = Your own alias points at { $zone }, so write to that provider first.
exemption = If you run a resolver, exempt the zone from 0x20 until it is fixed

## Reports

column-server = Nameserver
column-address = Address
column-verdict = Verdict
column-zone = Zone
column-zones = Zones
label-where = Where
label-hurt = Who is hurt
label-rule = The rule
label-cause = Likely cause
label-fix = What to do
label-zonemaster = Zonemaster's tag
label-link = Link
notes = Notes
proof-sent = Sent
proof-returned = Returned
proof-works = Works
proof-fails = Fails
proof-name = The name
proof-twin = Another name
proof-no-reply = No reply came.
proof-bytes = Bytes of the query and the reply
change-new = New
change-worse = Worse
change-fixed = Fixed
change-unchanged = Unchanged
change-not-retested = Not tested again
change-none = Neither run has a warning or a failure.

provider-hello = Hello,
provider-fail = The nameservers for { $zone } mishandle capital letters in DNS queries.
provider-dependency = Our domain { $zone } depends on your zone { $other }, whose nameservers mishandle capital letters in DNS queries.
    .indirect = Our domain { $zone } points at your zone { $provider }. That leads on to { $other }, whose nameservers mishandle capital letters in DNS queries.
provider-mixing = Large resolvers, Google Public DNS among them, mix the case of the names they ask for.
provider-harm = For some of our users, these lookups can fail: { $lookups }.
    .slower = For some of our users, these lookups are slower: { $lookups }.
    .anyone = These lookups can fail for anyone, even in lower case: { $lookups }.
    .no-one = Our users are not hurt today, as the fault shows only in a rare kind of query.
provider-ask = Could you look into it? The dig commands below show the fault.
provider-down = The zone { $other } is down: at { $time }, none of its nameservers answered for it. Could you look into it?
    .some = At { $time }, some nameservers of { $other } did not answer for it, though others did. Could you look into it?
provider-doubt = A test of how the nameservers for { $zone } handle capital letters in DNS queries found the following. Could you have a look?
provider-context = This mixing of case is known as 0x20. We saw the following at { $time }.
provider-link = The full report, with the packets: { $url }
provider-thanks = Thank you.
