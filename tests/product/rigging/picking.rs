//! Sharers whose every query is one that a check would send, and who arrange which replies it gets.

use std::collections::HashSet;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

use dnscase_lab::{Asked, Message};
use dnscase_shared::dns::{Query, Question, Rcode, Reply, Type};
use dnscase_shared::transport::{Request, Response, Transport};
use dnscase_shared::{Error, Language, Verdict};
use fastrand::Rng;
use futures_util::stream::{self, FuturesUnordered, LocalBoxStream};
use futures_util::{StreamExt, TryStreamExt};

use super::on_server;
use super::sharer::Sharer;
use crate::harness::relay::{Relay, text};
use crate::harness::server;

const SEEDS: u64 = 40;
const SIDE_BY_SIDE: usize = 10;
const MOST_TRIES: usize = 60;
const RARE_MEMBER: [u8; 4] = [192, 0, 2, 99];

fn question(request: &Request) -> Question {
    Query::parse(&request.query).unwrap().question
}

fn is_www_address(question: &Question) -> bool {
    question.rtype == Type::A && question.name.labels().next().is_some_and(|label| label.eq_ignore_ascii_case(b"www"))
}

/// Sends each query again until lower case has gone well, and capitals for `www`'s address badly.
struct Picker(Rc<dyn Transport>);

impl Picker {
    async fn pick(&self, request: Request) -> Result<Response, Error> {
        let question = question(&request);
        let should_go_badly = is_www_address(&question) && question.name.has_capitals();
        for tries in 1.. {
            let (_, response) = self.0.send(vec![request.clone()]).try_next().await?.unwrap();
            let went_badly = response.reply.as_deref().and_then(Reply::parse).is_none_or(|reply| {
                reply.rcode() == Rcode::SERVFAIL || reply.answer.iter().any(|record| record.data == RARE_MEMBER)
            });
            if went_badly == should_go_badly || tries == MOST_TRIES {
                return Ok(response);
            }
        }
        unreachable!()
    }
}

impl Transport for Picker {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let one = async |(position, request)| Ok((position, self.pick(request).await?));
        requests.into_iter().enumerate().map(one).collect::<FuturesUnordered<_>>().boxed_local()
    }
}

/// For `www`'s address it loses, limits, pools or fails at random, whatever the capitals.
fn sound(seed: u64) -> impl FnMut(&Asked<'_>) -> Option<Message> {
    let mut rng = Rng::with_seed(seed);
    let (rate, limit) = (0.25 + rng.f64() / 4.0, rng.usize(15..40));
    let (mut second, mut count) = (0, 0);
    move |asked| {
        if !is_www_address(&asked.query.question) {
            return Some(asked.reply());
        }
        let now = asked.time.as_secs();
        count = if std::mem::replace(&mut second, now) == now { count + 1 } else { 1 };
        let is_unlucky = rng.f64() < rate;
        match seed % 5 {
            0 if is_unlucky => None,
            1 if is_unlucky => Some(asked.error(Rcode::SERVFAIL)),
            2 if is_unlucky => Some(asked.answer(&RARE_MEMBER)),
            // Past its limit it lets every other query through, as response rate limiting does.
            3 if count > limit && count % 2 == 0 => None,
            4 if count > limit && count % 2 == 0 => Some(asked.error(Rcode::SERVFAIL)),
            _ => Some(asked.reply()),
        }
    }
}

#[tokio::test]
async fn no_choice_of_replies_from_a_sound_server_is_stored_as_a_fail() {
    let relay = Relay::start("--no-limits");
    let sharer = Sharer::at(&relay);
    let is_framed = async |seed: u64| {
        let subject = on_server(&sharer, &server(sound(seed))).await;
        let report = sharer.check_through(Picker(sharer.transport()), subject, seed).await;
        assert_ne!(sharer.share(&report).await.unwrap().verdict, Verdict::Fail, "seed {seed}");
        (report.verdict == Verdict::Fail).then_some(seed % 5)
    };
    let framed: Vec<_> = stream::iter(0..SEEDS).map(is_framed).buffer_unordered(SIDE_BY_SIDE).collect().await;
    let mut kinds: Vec<_> = framed.into_iter().flatten().collect();
    kinds.sort();
    println!("the sharer's own report failed {} times: {kinds:?}", kinds.len());
    kinds.dedup();
    assert_eq!(kinds, [0, 1, 2, 3, 4], "each kind of server must have been framed at least once");
}

/// Has a zone at the victim's host, and adds each made-up name to it that the check is about to ask in lower case.
struct Registrant {
    relay: Rc<dyn Transport>,
    hosts: Arc<Mutex<HashSet<String>>>,
}

impl Transport for Registrant {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let names = requests.iter().map(|request| question(request).name.to_string());
        self.hosts
            .lock()
            .unwrap()
            .extend(names.filter(|name| name.starts_with("dnscase-") && *name == name.to_lowercase()));
        self.relay.send(requests)
    }
}

#[tokio::test]
async fn hosts_that_are_named_like_made_up_ones_frame_no_one() {
    let (relay, hosts) = (Relay::start("--no-limits"), Arc::new(Mutex::new(HashSet::new())));
    let (sharer, in_zone) = (Sharer::at(&relay), hosts.clone());
    let victim = server(move |asked| {
        let exists = in_zone.lock().unwrap().contains(&asked.name().to_lowercase().to_string());
        Some(if exists { asked.answer(&[192, 0, 2, 66]) } else { asked.reply() })
    });
    let registrant = Registrant { relay: sharer.transport(), hosts };
    let report = sharer.check_through(registrant, on_server(&sharer, &victim).await, 1).await;
    let stored = sharer.share(&report).await.unwrap();
    assert_eq!((report.verdict, stored.verdict), (Verdict::Fail, Verdict::Warn));

    let headline = stored.headline(Language::default());
    assert!(headline.contains("the relay could not confirm it"), "{headline}");
    let page = text(relay.http.get(stored.share_url.unwrap())).await;
    assert!(page.contains(&format!(r#"property="og:title" content="{headline}""#)), "{page}");
    assert!(page.contains(r#"data-verdict="warn""#) && !page.contains("preview-fail"), "{page}");
}
