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
        [one] The one address tested treats every spelling alike.
        [2] Both addresses tested treat every spelling alike.
       *[other] All { $total } addresses tested treat every spelling alike.
    }
headline-warn = { $zone } has no proven fault in its lookups, but needs a look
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
# $count is the number of other zones at fault.
headline-dependency = { $zone } has sound nameservers, but { $others } { $count ->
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
headline-given-servers = { $headline } (on servers that the sender chose)
headline-other-start = { $headline } (from a root or resolver that the sender chose)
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
        [one] The one address of { $zone } itself treats every spelling alike.
       *[other] The { $count } addresses of { $zone } itself treat every spelling alike.
    }
tally-doubtful = { $count ->
        [one] The lookups also need { $zones }, which has a warning or could not be judged.
       *[other] The lookups also need { $zones }, which have warnings or could not be judged.
    }
tally-sound = { $count ->
        [one] The other zone that the lookups need passed too.
       *[other] The { $count } other zones that the lookups need passed too.
    }
tally-unsettled = { $count ->
        [one] 1 lookup was not settled.
       *[other] { $count } lookups were not settled.
    }
tally-skipped = { $count ->
        [one] 1 address was skipped.
       *[other] { $count } addresses were skipped.
    }
scope-given = Only the servers that were named were tested.
    .followed = In the zone itself, only the servers that were named were tested.
scope-not-followed = No alias or delegation was followed, so other zones that the lookups need were not tested.
scope-first-plan = An earlier dnscase made this report. It followed no alias or delegation, so other zones that the lookups need were not tested.
scope-hints = The servers were found from a private root ({ $servers }).
scope-resolver = The servers were found through the resolver at { $servers }.
checked-at = Checked at { $time }, with seed { $seed }.
summary = { $count ->
        [one] 1 zone
       *[other] { $count } zones
    }: { $fail } fail, { $warn } warn, { $inconclusive } inconclusive, { $pass } pass.
summary-unchecked = { $count ->
        [one] 1 entry was not checked.
       *[other] { $count } entries were not checked.
    }
summary-mixed = { $zone } has the worst verdict of its names in the list
summary-dependency = { $zone } mishandles letter case, and breaks lookups of { $count ->
        [one] 1 zone
       *[other] { $count } zones
    } in the list
headline-host = { $host } (zone { $zone })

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
lookups-tested = Lookups tested ({ $count })
lookups-unsettled = Lookups planned and not settled ({ $count })
lookups-not-followed = Lookups in other zones, not tested ({ $count })
lookups-more = and { $count ->
        [one] 1 more lookup
       *[other] { $count } more lookups
    }
dependencies = Other zones on the way
    .hint = Each was asked only what these lookups need.
    .at-fault = At fault: { $zones }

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
    .reached = It holds the mail host { $name }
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
resolver-google = Google Public DNS (by its announcements)
resolver-non-randomising = Resolvers that do not randomise
effect-works = works
effect-slower = slower
effect-wrong-answer = wrong answer
effect-fails = fails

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
proof-sent = Sent
proof-returned = Returned
proof-works = Works
proof-fails = Fails
proof-name = The name
proof-twin = Another name
proof-no-reply = No reply came.
proof-bytes = Bytes of the query and the reply
change-new = New
change-fixed = Fixed
change-unchanged = Unchanged
change-not-retested = Not tested again
change-none = Neither run has a warning or a failure.

provider-hello = Hello,
provider-fail = The nameservers for { $zone } mishandle capital letters in DNS queries. Large resolvers, Google Public DNS among them, mix the case of the names they ask for, so some of our users are affected. Could you look into it? The dig lines below show the fault.
provider-dependency = Our domain { $zone } depends on your zone { $other }, whose nameservers mishandle capital letters in DNS queries. Large resolvers, Google Public DNS among them, mix the case of the names they ask for, so for some of our users this breaks { $lookups }. Could you look into it? The dig lines below show the fault.
provider-doubt = A test of how the nameservers for { $zone } handle capital letters in DNS queries found the following. Could you have a look?
provider-link = The full report, with the packets: { $url }
provider-thanks = Thank you.
