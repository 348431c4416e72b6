"""cocotb_poll.py DIRECTORY: plays the host to the td822 that scripts/export wrote there.

The simulator is Icarus, and the line model is cocotbext-uart. The status is 1 if a test fails.
"""

import logging
import sys
from functools import reduce
from operator import xor
from pathlib import Path
from typing import Any, TypeAlias

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, Timer, with_timeout
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.uart import UartSink, UartSource  # type: ignore[import-untyped]

Dut: TypeAlias = Any  # cocotb finds the pins as it runs

# The export's defaults
CLOCK_PS = 317_776
BAUD = 9600
ADDRESS = b"1A"

SOH, STX, ETX, EOT, ENQ, ACK, NAK = (bytes([code]) for code in (1, 2, 3, 4, 5, 6, 0x15))
POLL = EOT + ADDRESS + b"p" + ENQ
SELECT = EOT + ADDRESS + b"q" + ENQ

# PS/2 scan codes: a PC's F3 and F4 are the terminal's RCV and XMT.
RCV, XMT, KEY_UP = 0x04, 0x0C, 0xF0


def parity(code: int) -> int:
    return code.bit_count() % 2


def message(text: bytes) -> bytes:
    """The text with its heading, and a block check over all that follows SOH."""
    checked = ADDRESS + STX + text + ETX
    return SOH + checked + bytes([reduce(xor, checked)])


class Host:
    """The line has seven bits and even parity. The UARTs know no parity, so they carry eight."""

    def __init__(self, dut: Dut) -> None:
        self.source = UartSource(dut.rxd_i, baud=BAUD, bits=8)
        self.sink = UartSink(dut.txd_o, baud=BAUD, bits=8)
        for uart in (self.source, self.sink):
            uart.log.setLevel(logging.WARNING)

    async def exchange(self, text: bytes, answer: bytes) -> None:
        await self.source.write(code | parity(code) << 7 for code in text)
        await self.source.wait()
        heard = bytearray()
        while len(heard) < len(answer):
            (word,) = await with_timeout(self.sink.read(1), 20, "ms")
            assert parity(word) == 0, f"{word:02X} has odd parity"
            heard.append(word & 0x7F)
        cocotb.log.info("host %r, terminal %r", text, bytes(heard))
        assert heard == answer


async def power_up(dut: Dut) -> None:
    """Resets the terminal. The dot clock then stands still, which spares the time to draw."""
    keyboard = (dut.ps2_clk_i, dut.ps2_data_i)
    data_set = (dut.rx_clock_i, dut.tx_clock_i, dut.cts_n_i, dut.dsr_n_i, dut.carrier_n_i)
    for pin in (*keyboard, *data_set, dut.rxd_i, dut.rst_i):
        pin.value = 1
    dot_clock = Clock(dut.dot_clk_i, 39_722, "ps")
    dot_clock.start()
    Clock(dut.clk_i, CLOCK_PS, "ps", impl="gpi").start()
    await ClockCycles(dut.clk_i, 16)
    dut.rst_i.value = 0
    dot_clock.stop()
    await Timer(1, "ms")  # the terminal clears its page


async def strike(dut: Dut, key: int) -> None:
    """Presses a key of the PS/2 keyboard, and lets it go."""
    for code in (key, KEY_UP, key):
        for bit in (0, *(code >> place & 1 for place in range(8)), 1 - parity(code), 1):
            dut.ps2_data_i.value = bit
            for level in (0, 1):
                await Timer(30, "us")
                dut.ps2_clk_i.value = level
        await Timer(120, "us")


@cocotb.test()
async def selected_text_comes_back_to_a_poll(dut: Dut) -> None:
    await power_up(dut)
    host = Host(dut)

    await host.exchange(POLL, EOT)  # it has nothing to send
    await host.exchange(SELECT, NAK)  # and in Local it takes nothing

    await strike(dut, RCV)
    await host.exchange(SELECT, ACK)
    await host.exchange(message(b"HELLO"), ACK)

    await strike(dut, XMT)
    await host.exchange(POLL, message(b"HELLO"))
    await host.exchange(ACK, EOT)


def main(export: Path) -> int:
    verilog = export / "blockterm.v"
    if not verilog.is_file():
        sys.exit(f"there is no {verilog}; run scripts/export td822")
    runner = get_runner("icarus")
    runner.build(
        sources=[verilog],
        hdl_toplevel="blockterm",
        build_dir=export / "cocotb",
        timescale=("1ns", "1ps"),
        always=True,
    )
    tests, failures = get_results(
        runner.test(
            test_module=Path(__file__).stem,
            hdl_toplevel="blockterm",
            extra_env={"PYTHONDONTWRITEBYTECODE": "1"},
        )
    )
    return 0 if tests > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
