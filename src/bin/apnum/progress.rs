//! The progress bar, and Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::Failure;

static IS_INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, Ctrl-C ends only what is [`watched`].
pub fn catch_interrupts() -> Result<(), Failure> {
    let registered =
        signal_hook::flag::register(signal_hook::consts::SIGINT, IS_INTERRUPTED.clone());
    registered.map(drop).map_err(|error| Failure::Work(error.to_string()))
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Relaxed)
}

pub fn forget_interrupt() {
    IS_INTERRUPTED.store(false, Relaxed);
}

/// Runs one step, with a bar once it has taken a second. The bar draws only on a terminal.
pub fn watched<T>(
    label: &'static str,
    step: impl FnOnce() -> Result<T, Failure>,
) -> Result<T, Failure> {
    let (started, mut bar) = (Instant::now(), None);
    let report = |fraction: f64| {
        if started.elapsed() >= Duration::from_secs(1) {
            let style = || {
                ProgressStyle::with_template("{msg} [{bar:40}] {pos}%")
                    .expect("the template is valid")
                    .progress_chars("=> ")
            };
            bar.get_or_insert_with(|| {
                ProgressBar::new(100).with_style(style()).with_message(label)
            })
            .set_position((100.0 * fraction) as u64);
        }
        !is_interrupted()
    };
    let outcome = apnum::with_progress(report, || Ok(step()));
    bar.inspect(ProgressBar::finish_and_clear);
    outcome?
}
