//! The CPU quota of the process's control group on Linux, read without allocating.
//!
//! `/proc/self/cgroup` names the group, `/proc/self/mountinfo` tells where its files are, and the
//! tightest quota from there up to the mount point is the one in force.

use std::fs::File;
use std::io::Read;
use std::os::fd::FromRawFd;

const LONGEST: usize = 4096;

/// The quota in processors, rounded up. `None` if there is none, or it cannot be read.
pub fn processors() -> Option<u32> {
    processors_under("/proc/self")
}

fn processors_under(process: &str) -> Option<u32> {
    let mut tightest = None;
    for_each_line(&[process, "/cgroup"], |line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let is_unified = controllers.is_empty();
        (is_unified || lists_cpu(controllers)).then_some(())?;
        for_each_line(&[process, "/mountinfo"], |line| {
            let (root, mount_point) = cpu_mount(line, is_unified)?;
            let mut below = group.strip_prefix(root.trim_end_matches('/'))?;
            loop {
                let quota = quota_of(mount_point, below, is_unified);
                tightest = tightest.into_iter().chain(quota).min();
                below = below.rsplit_once('/')?.0;
            }
        })
    });
    tightest
}

fn lists_cpu(names: &str) -> bool {
    names.split(',').any(|name| name == "cpu")
}

/// The group at the top of a mount and its mount point, if it is of the hierarchy that is wanted.
fn cpu_mount(line: &str, is_unified: bool) -> Option<(&str, &str)> {
    let (place, kind) = line.split_once(" - ")?;
    let (mut place, mut kind) = (place.split(' '), kind.split(' '));
    let is_wanted = match kind.next()? {
        "cgroup2" => is_unified,
        "cgroup" => !is_unified && lists_cpu(kind.nth(1)?),
        _ => false,
    };
    is_wanted.then_some((place.nth(3)?, place.next()?))
}

/// Without a quota the files say `max` or `-1`, which are not read as numbers.
fn quota_of(mount_point: &str, group: &str, is_unified: bool) -> Option<u32> {
    let number = |file: &str, index: usize| {
        let mut found = None;
        for_each_line(&[mount_point, group, file], |line| {
            found = line.split(' ').nth(index)?.parse::<u64>().ok().filter(|&time| time > 0);
            Some(())
        });
        found
    };
    let (quota, period) = if is_unified {
        (number("/cpu.max", 0)?, number("/cpu.max", 1)?)
    } else {
        (number("/cpu.cfs_quota_us", 0)?, number("/cpu.cfs_period_us", 0)?)
    };
    u32::try_from(quota.div_ceil(period)).ok()
}

/// Visits the lines of the file at the joined path, but for those that are very long or not UTF-8.
/// `visit` gives `None` when a line is not for it.
fn for_each_line(path: &[&str], mut visit: impl FnMut(&str) -> Option<()>) -> Option<()> {
    let (mut file, mut chunk) = (open(path)?, [0; 512]);
    let (mut line, mut len) = ([0; LONGEST], 0);
    while let Ok(count @ 1..) = file.read(&mut chunk) {
        for &byte in &chunk[..count] {
            if byte == b'\n' {
                line.get(..len).and_then(|line| visit(str::from_utf8(line).ok()?));
                len = 0;
            } else {
                line[len.min(LONGEST - 1)] = byte;
                len += 1;
            }
        }
    }
    Some(())
}

/// `File::open` would allocate for a long path.
fn open(pieces: &[&str]) -> Option<File> {
    let (mut path, mut len) = ([0u8; LONGEST + 1], 0);
    for piece in pieces {
        path[..LONGEST].get_mut(len..len + piece.len())?.copy_from_slice(piece.as_bytes());
        len += piece.len();
    }
    // SAFETY: the path ends with a NUL, and nothing else owns the new descriptor.
    unsafe {
        let descriptor = libc::open(path.as_ptr().cast(), libc::O_RDONLY | libc::O_CLOEXEC);
        (descriptor >= 0).then(|| File::from_raw_fd(descriptor))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The quota in a tree of these files, in which `@` stands for the tree's own folder.
    fn quota_in(name: &str, files: &[(&str, &str)]) -> Option<u32> {
        let folder = format!("/tmp/apnum-quota-{}-{name}", std::process::id());
        for (file, text) in files {
            let path = std::path::Path::new(&folder).join(file);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text.replace('@', &folder) + "\n").unwrap();
        }
        let quota = processors_under(&folder);
        std::fs::remove_dir_all(folder).unwrap();
        quota
    }

    #[test]
    fn the_tightest_quota_on_the_way_up_counts() {
        let overlay = format!("1 0 0:1 / / rw - overlay overlay {}\n", "x".repeat(2 * LONGEST));
        let mounts = overlay + "2 1 0:2 / @/fs rw shared:4 - cgroup2 cgroup2 rw";
        for (outer, inner, expected) in [
            ("max 100000", "max 100000", None),
            ("250000 100000", "max 100000", Some(3)),
            ("400000 100000", "1000 100000", Some(1)),
            ("200000 100000", "500000 100000", Some(2)),
        ] {
            let files = [
                ("cgroup", "0::/a/b"),
                ("mountinfo", &mounts),
                ("fs/a/cpu.max", outer),
                ("fs/a/b/cpu.max", inner),
            ];
            assert_eq!(quota_in("unified", &files), expected);
        }
    }

    #[test]
    fn a_container_sees_its_own_group_at_the_mount_point() {
        let unified = [
            ("cgroup", "0::/"),
            ("mountinfo", "2 1 0:2 / @/fs rw - cgroup2 cgroup2 rw"),
            ("fs/cpu.max", "300000 100000"),
        ];
        assert_eq!(quota_in("namespace", &unified), Some(3));
        let mounts = "2 1 0:2 /box/1 @/set rw - cgroup cgroup rw,cpuset\n\
                      3 1 0:3 /box/1 @/cpu rw - cgroup cgroup rw,cpu,cpuacct";
        for (quota, expected) in [("-1", None), ("100000", Some(2))] {
            let separate = [
                ("cgroup", "3:cpuset:/other\n2:cpu,cpuacct:/box/1\n0::/"),
                ("mountinfo", mounts),
                ("cpu/cpu.cfs_quota_us", quota),
                ("cpu/cpu.cfs_period_us", "50000"),
            ];
            assert_eq!(quota_in("separate", &separate), expected);
        }
        assert_eq!(quota_in("missing", &[("cgroup", "0::/")]), None);
    }
}
