language-name = English

## Verdicts

verdict-pass = Pass
verdict-warn = Warning
verdict-fail = Fail
verdict-inconclusive = Inconclusive
verdict-skipped = Skipped
verdict-info = Note
verdict-unchecked = Not checked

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
    .tally = No nameserver address gave enough answers. This is not a sign of a case fault.
tally-skipped = { $count ->
        [one] 1 address was skipped.
       *[other] { $count } addresses were skipped.
    }
scope-given = Only the servers that were named were tested.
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
headline-host = { $host } (zone { $zone })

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
provider-doubt = A test of how the nameservers for { $zone } handle capital letters in DNS queries found the following. Could you have a look?
provider-link = The full report, with the packets: { $url }
provider-thanks = Thank you.
