package org.permitta.core.instrument;

import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;

/** The settings of a connection and of a sweep. Their names are the command line's options. */
public final class AnalyserOptions {
    /** The first frequency. */
    public static final Setting<Double> START = frequency("start", "Start", "The first frequency, such as 8.2GHz.");

    /** The last frequency. */
    public static final Setting<Double> STOP = frequency("stop", "Stop", "The last frequency, such as 12.4GHz.");

    /** The number of points. */
    public static final Setting<Integer> POINTS =
            Setting.integer("points", "Points", 2, 500_001, "The number of frequencies.");

    /** The IF bandwidth. */
    public static final Setting<Double> IF_BANDWIDTH =
            frequency("if-bandwidth", "IF bandwidth", "Narrower is slower and less noisy, such as 100Hz.");

    /** The source power. */
    public static final Setting<Double> POWER =
            Setting.quantity("power", "Power", Dimension.POWER, "The source power, such as -5dBm.");

    /** The number of sweeps that make one averaged sweep. */
    public static final Setting<Integer> AVERAGES = Setting.integer(
            "averages", "Averages", 1, 65_536, "How many sweeps the analyser averages; 1 turns averaging off.");

    /** The number of averaged sweeps whose mean and scatter are taken. */
    public static final Setting<Integer> REPEATS = Setting.integer(
                    "repeats",
                    "Repeats",
                    1,
                    10_000,
                    "Measure this often and take the mean; the scatter gives a type A uncertainty.")
            .orElse("1");

    /** Whether to follow ASTM D5568, 9.4.4. The host turns it into a bandwidth or averaging; drivers never see it. */
    public static final Setting<Boolean> ASTM = Setting.toggle(
            "astm",
            "ASTM D5568 settings",
            "As in 9.4.4: an IF bandwidth of 10 Hz or, if the analyser has none below 30 Hz, 201 averages.");

    /** How long the analyser may stay silent. */
    public static final Setting<Double> TIMEOUT = Setting.quantity(
                    "timeout",
                    "Timeout",
                    Dimension.TIME,
                    "How long to wait for a reply. The time that a sweep should take is added.")
            .positive()
            .orElse("10s");

    /** The id of a driver to use whatever the identity says. */
    public static final Setting<String> DRIVER =
            Setting.text("driver", "Driver", "A driver's id, for a model that is not recognised by its identity.");

    /** The speed of a serial port. */
    public static final Setting<Integer> BAUD = Setting.integer(
                    "baud", "Baud rate", 50, 12_000_000, "The speed of a serial port; USB devices ignore it.")
            .orElse("115200");

    /** The settings of a sweep. */
    public static final Descriptor SWEEP = Descriptor.of(
                    "analyser-sweep", "Sweep", "What is left empty stays as the analyser has it.")
            .withSettings(START, STOP, POINTS, IF_BANDWIDTH, POWER, AVERAGES, REPEATS, ASTM);

    /** The settings of a connection. */
    public static final Descriptor CONNECTION = Descriptor.of(
                    "analyser-connection", "Connection", "How to talk to the analyser.")
            .withSettings(TIMEOUT, DRIVER, BAUD);

    private AnalyserOptions() {}

    private static Setting<Double> frequency(String name, String label, String help) {
        return Setting.quantity(name, label, Dimension.FREQUENCY, help).positive();
    }
}
