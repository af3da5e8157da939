//! A proof runs on any dig, unless its fault has to do with cookies.

use dnscase_lab::{Asked, faults};
use dnscase_shared::dns::{Edns, Rcode, Type};

use crate::clients::{FEATURES, misses_when};
use crate::internet::misses_capitals;
use crate::network::{Behaviour, Network, subject, zone};

fn has_cookie(asked: &Asked<'_>) -> bool {
    asked.wire.windows(8).any(|octets| octets == b"dnscase1")
}

/// From the type on, for each of three seeds.
fn endings(behaviour: Behaviour) -> Vec<String> {
    let reports = (0..3).map(|seed| Network::where_ns2(zone(), behaviour).check_with(subject("example.test"), seed));
    let lines = reports.flat_map(|report| report.unwrap().findings.swap_remove(0).dig);
    let endings: Vec<_> = lines.map(|line| line.split_once(" -t ").unwrap().1.to_string()).collect();
    assert!(endings.len() >= 3);
    endings
}

#[test]
fn a_plain_fault_has_no_flag_about_cookies() {
    let now_and_then: Behaviour =
        |asked| if asked.query.id % 4 == 0 { misses_capitals(asked) } else { Some(asked.reply()) };
    for behaviour in [faults::lowercases, faults::case_sensitive, misses_capitals, now_and_then] {
        let endings = endings(behaviour);
        assert!(endings.iter().all(|ending| !ending.contains("cookie")), "{endings:?}");
    }
}

#[test]
fn a_cookie_is_left_out_where_it_is_rejected_or_hides_the_fault() {
    let behaviours: [Behaviour; 3] = [
        |asked| if has_cookie(asked) { Some(asked.error(Rcode::FORMERR)) } else { faults::case_sensitive(asked) },
        |asked| if has_cookie(asked) { Some(asked.reply()) } else { misses_capitals(asked) },
        |asked| if has_cookie(asked) { Some(asked.reply()) } else { faults::lowercases(asked) },
    ];
    for (row, behaviour) in behaviours.into_iter().enumerate() {
        let endings = endings(behaviour);
        assert!(
            endings.iter().all(|ending| ending.contains("+nocookie") || ending.contains("+noedns")),
            "{row}: {endings:?}"
        );
    }
}

#[test]
fn a_fault_behind_one_feature_gets_the_flag_of_that_one_alone() {
    let flags = ["+cdflag", "+bufsize=1400", "+subnet", "+cookie"];
    for ((_, is_sent), own) in FEATURES.into_iter().zip(flags) {
        let lines = Network::where_ns2(zone(), misses_when(is_sent)).report().findings.swap_remove(0).dig;
        assert_eq!(lines.len(), 2);
        assert!(lines.iter().all(|line| flags.iter().all(|flag| line.contains(flag) == (*flag == own))), "{lines:?}");
    }
}

#[test]
fn the_do_bit_stays_where_the_fault_needs_it() {
    let endings =
        endings(|asked| if asked.query.edns == Edns::Dnssec { misses_capitals(asked) } else { Some(asked.reply()) });
    assert!(endings.iter().all(|ending| ending.contains("+dnssec")), "{endings:?}");
}

#[test]
fn a_type_that_an_old_dig_lacks_is_given_by_its_number() {
    let endings =
        endings(|asked| if asked.rtype() == Type::HTTPS { misses_capitals(asked) } else { Some(asked.reply()) });
    assert!(endings.iter().all(|ending| ending.starts_with("TYPE65 ")), "{endings:?}");
}
