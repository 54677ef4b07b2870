"""Line editing, history and Ctrl-C: at_a_terminal.py PROGRAM."""

import os
import pty
import signal
import sys

signal.alarm(100)
child, terminal = pty.fork()
if child == 0:
    os.execve(sys.argv[1], [sys.argv[1]], {"TERM": "xterm"})


def expect(*texts):
    seen = ""
    for text in texts:
        while text not in seen:
            seen += os.read(terminal, 1).decode("latin-1")
        seen = ""


def send(keys, *texts):
    os.write(terminal, keys.encode())
    expect(*texts)


UP, LEFT, CONTROL_C, CONTROL_D = "\x1b[A", "\x1b[D", "\x03", "\x04"
expect("> ")
send("x = 6 * 7; x\r", "42\r\n", "> ")
send(f"{UP}{LEFT}-\r", "-42\r\n", "> ")
send("1/0\r", "division by zero", "> ")
# It takes minutes, and the bar shows that it has begun.
send("is_prime(2^756839 - 1)\r", "computing")
send(CONTROL_C, "cancelled", "> ")
send("x + 1\r", "43\r\n", "> ")
send(CONTROL_D)
assert os.waitpid(child, 0)[1] == 0
