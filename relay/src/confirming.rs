//! The relay sees the faults of a report for itself.

use std::sync::Arc;
use std::time::Duration;

use dnscase_shared::Report;
use dnscase_shared::confirm::Confirmation;

use crate::Relay;
use crate::rates::Client;
use crate::refusal::Refusal;
use crate::sender::Sender;

/// A retest ends sooner by itself, unless the sharer's rates hold it up.
const DEADLINE: Duration = Duration::from_secs(25);

/// It runs to its end even if the sharer hangs up, who could otherwise keep a server's noise from being remembered.
/// `held` is kept until then. The report comes back as it was.
pub(crate) async fn retest(
    relay: Arc<Relay>,
    client: Client,
    report: Report,
    held: impl Send + 'static,
) -> Result<(Report, Confirmation), Refusal> {
    let (turn, room) = (relay.limits.retests.take(client, 1)?, relay.limits.retest_replies.take(client, 0)?);
    let seed = getrandom::u64().map_err(|_| Refusal::Overloaded)?;
    let retest = Sender::run(relay, client, room, DEADLINE, async move |sender| {
        let _held = (turn, held);
        let confirmation = sender.relay().confirmer.retest(&report, &*sender, &*sender, seed).await;
        Ok((report, confirmation.map_err(|_| Refusal::Overloaded)?))
    });
    retest.await
}
