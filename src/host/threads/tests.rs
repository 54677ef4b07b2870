use std::collections::HashSet;
use std::panic::catch_unwind;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use super::*;
use crate::error::Error;

/// Other tests have helpers too, and the count is the process's.
fn team_of(size: usize) -> Team {
    set_count(crate::testing::THREADS);
    team(size).unwrap()
}

/// Runs `there` on another thread than `here`, which waits until it has begun.
fn apart<B: Send>(here: impl Fn() -> Result, there: impl Fn() -> Result<B> + Sync) -> Result<B> {
    let (has_begun, since) = (AtomicBool::new(false), Instant::now());
    let wait = || {
        while !has_begun.load(SeqCst) {
            assert!(since.elapsed() < Duration::from_secs(60), "nobody took the task");
            std::thread::yield_now();
        }
        here()
    };
    let begin = || {
        has_begun.store(true, SeqCst);
        there()
    };
    Ok(join(true, wait, begin)?.1)
}

#[test]
fn every_piece_is_visited_once_and_a_short_row_ends_early() {
    for size in [1, 2, 7] {
        let _team = team_of(size);
        for (len, piece) in [(0, 3), (1, 3), (3, 3), (4, 3), (1000, 1), (1000, 7)] {
            let (mut long, mut short) = (vec![0; len], vec![0; len / 3]);
            let number = |offset, rows: [&mut [usize]; 2]| {
                assert!(offset % piece == 0 && rows[0].len() == piece.min(len - offset));
                for row in rows {
                    (offset..).zip(row).for_each(|(index, cell)| *cell += index + 1);
                }
                Ok(())
            };
            in_pieces(true, [&mut long, &mut short], piece, number).unwrap();
            assert!(long.into_iter().eq(1..=len) && short.into_iter().eq(1..=len / 3));
        }
    }
}

#[test]
fn one_helper_serves_every_fork_even_after_it_has_slept() {
    let (_team, helpers) = (team_of(2), Mutex::new(HashSet::new()));
    for round in 0..40 {
        let _inner = team_of(2);
        std::thread::sleep(Duration::from_micros(round * 30));
        apart(|| Ok(()), || Ok(helpers.lock().unwrap().insert(std::thread::current().id())))
            .unwrap();
    }
    assert_eq!(helpers.into_inner().unwrap().len(), 1);
}

#[test]
fn a_waiting_thread_takes_part_of_what_it_waits_for() {
    let _team = team_of(2);
    let innermost = apart(|| Ok(()), || apart(|| Ok(()), || Ok(std::thread::current().id())));
    assert_eq!(innermost, Ok(std::thread::current().id()));
}

#[test]
fn errors_and_panics_of_either_side_reach_the_caller() {
    let _team = team_of(2);
    assert_eq!(apart(|| Err(Error::Domain), || Ok(())), Err(Error::Domain));
    assert_eq!(apart(|| Ok(()), || Err::<(), _>(Error::Inexact)), Err(Error::Inexact));
    assert!(catch_unwind(|| apart(|| panic!(), || Ok(()))).is_err());
    assert!(catch_unwind(|| apart::<()>(|| Ok(()), || panic!())).is_err());
    assert_eq!(apart(|| Ok(()), || Ok(5)), Ok(5));
}
