//! The browser's clock.

use std::cell::Cell;
use std::time::Duration;

use dnscase_shared::transport::Timer;
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use gloo_timers::future::sleep;

/// The longest that a check keeps the page from drawing.
const TURN: Duration = Duration::from_millis(40);

#[derive(Default)]
pub(crate) struct PageTimer {
    turn_began: Cell<Duration>,
}

impl Timer for PageTimer {
    fn now(&self) -> Duration {
        let ms = web_sys::window().and_then(|window| window.performance()).map_or(0.0, |clock| clock.now());
        Duration::from_micros((ms * 1000.0) as u64)
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        sleep(duration).boxed_local()
    }

    fn give_way(&self) -> Option<LocalBoxFuture<'static, ()>> {
        let now = self.now();
        // A hidden page has nothing to draw, and its timers are slowed to one a second.
        let due = now >= self.turn_began.get() + TURN && super::document().is_some_and(|document| !document.hidden());
        due.then(|| {
            self.turn_began.set(now);
            self.sleep(Duration::ZERO)
        })
    }
}
