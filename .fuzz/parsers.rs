//! Gives the same bytes to every parser that is ours.
#![no_main]

use dnscase_shared::dns::{Name, Query, Reply};
use dnscase_shared::input::{Typed, decode, parse_extra_name, parse_hints, parse_list, parse_server, parse_zone_file};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(reply) = Reply::parse(bytes) {
        for record in reply.answer.iter().chain(&reply.authority).chain(&reply.additional) {
            assert!(record.to_string().bytes().all(|octet| (b' '..=b'~').contains(&octet)));
        }
    }
    if let Some(query) = Query::parse(bytes) {
        assert!(
            Query::parse(&query.to_wire()).is_some_and(|again| again.question.name.same_spelling(&query.question.name))
        );
    }
    let text = decode(bytes);
    if let Ok(Typed { name, .. }) = Typed::parse(&text) {
        assert!(name.to_string().parse::<Name>().is_ok_and(|again| again.same_spelling(&name)));
    }
    let root = Name::root();
    let errors = [
        parse_list(&text, None).err(),
        parse_zone_file(&text, &root).err(),
        parse_hints(&text).err(),
        parse_server(&text).err(),
        parse_extra_name(&text, &root).err(),
    ];
    assert!(errors.iter().flatten().all(|error| !error.to_string().contains('\n')));
});
