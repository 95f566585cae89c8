//! The fourteen figures of Knospe et al. (1999), and two more. Labels stay ASCII, for CSV.

use super::{Figure, Line, line};
use crate::measure::metric::*;
use crate::study::panel::{Plot, Role};
use crate::study::sketch::Sketch;

const fn sweep(metric: &'static Metric, up_to: f64) -> Plot {
    Plot::Sweep { metric, up_to }
}

const ALL_CARS: Line = Line { role: Role::Cars, ..line("all cars", "trucks=0") };
const ALL_TRUCKS: Line = Line { role: Role::Trucks, ..line("all trucks", "trucks=1") };
const MIXED: Line = line("{trucks} trucks", "");
const ONE_TRUCK: Line = line("one truck", "single_truck=1");
const BOTH_ROADS: &[Line] = &[line("two lanes", ""), line("one lane", "lanes=1")];
const BY_P: &[Line] =
    &[line("p = {p}", "p=0.05"), line("p = {p}", "p=0.125"), line("p = {p}", "p=0.25"), line("p = {p}", "p=0.5")];

pub static FIGURES: &[Figure] = &[
    Figure {
        name: "two-lanes",
        number: Some(1),
        title: "Two lanes against one",
        caption: "A second lane lifts the peak flow of each lane a little, because drivers can dodge small jams. \
            With steady drivers, lane changes peak near density 1/12 and nearly stop near 1/6, where evenly \
            spaced traffic leaves no hole to move into.",
        chosen: "the four values of p in the second panel",
        settings: "p=0.5&vmax=5&length=4096&seed=1",
        panels: &[
            ("Flow at p = {p}", sweep(&FLOW, 1.0), BOTH_ROADS),
            ("Lane changes", sweep(&LANE_CHANGES, 1.0), BY_P),
        ],
    },
    Figure {
        name: "plug",
        number: Some(2),
        title: "The room a lane change needs",
        caption: "A lane change at full speed needs a long hole in the other lane. So two trucks need not be side by \
            side to close the road: a car can follow the front one and still be too near the rear one to pull over. \
            Both distances are found by trying them on the engine.",
        chosen: "a changer whose leader is just close enough to hinder it",
        settings: "vmax=5&truck_vmax=3",
        panels: &[
            ("The hole for a lane change", Plot::Sketch(Sketch::Opening), &[line("", "")]),
            ("The widest plug", Plot::Sketch(Sketch::Plug), &[line("", "")]),
        ],
    },
    Figure {
        name: "overtaking",
        number: Some(3),
        title: "Which lane changes pay off",
        caption: "A change pays off if the driver passes the former leader before changing lane again. That is rarest \
            just below the density of peak flow, where both lanes move alike. In jammed traffic most changes gain a place.",
        chosen: "the values of p, and counting a pass at any time before the next change",
        settings: "vmax=5&length=4096&seed=1",
        panels: &[(
            "Overtakings",
            sweep(&OVERTAKING, 0.5),
            &[line("p = {p}", "p=0.125"), line("p = {p}", "p=0.25"), line("p = {p}", "p=0.4")],
        )],
    },
    Figure {
        name: "trucks",
        number: Some(4),
        title: "A few trucks rule the road",
        caption: "With a few trucks the flow leaves the cars' curve early and runs close to that of trucks alone, \
            almost as if there were no second lane. Past the peak, jams set the pace and trucks no longer matter.",
        chosen: "",
        settings: "p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[(
            "Flow",
            sweep(&FLOW, 0.4),
            &[MIXED, line("one lane, one truck", "lanes=1&single_truck=1"), ALL_CARS, ALL_TRUCKS],
        )],
    },
    Figure {
        name: "profiles",
        number: Some(5),
        title: "The jam behind a truck",
        caption: "Seen from a truck, both lanes look alike. With many trucks the picture is blurred, since the observer \
            is mostly in another's queue. A single truck shows it plainly: it never leaves the right lane, and yet \
            the left lane jams beside its queue.",
        chosen: "the truck with the lowest id as the observer, and bins of 1/128 of the ring",
        settings: "trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            ("{trucks} trucks, density 0.1, p = {p}", Plot::Profile, &[line("", "density=0.1&p=0.4")]),
            (
                "One truck, density 0.08, p = {p}",
                Plot::Profile,
                &[line("", "density=0.08&p=0.125&trucks=0&single_truck=1")],
            ),
        ],
    },
    Figure {
        name: "lane-changes",
        number: Some(6),
        title: "Trucks make drivers change lane",
        caption: "In light traffic trucks multiply the lane changes, and most of those take a car past a truck. \
            As the road fills, changes still pay off, but by passing other cars in the queue.",
        chosen: "",
        settings: "p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            ("Lane changes", sweep(&LANE_CHANGES, 0.5), &[MIXED, ALL_CARS]),
            (
                "Overtakings",
                sweep(&OVERTAKING, 0.5),
                &[MIXED, line("{trucks} trucks, a car past a truck", "").showing(&CAR_PASSES_TRUCK), ALL_CARS],
            ),
        ],
    },
    Figure {
        name: "single-truck",
        number: Some(7),
        title: "One truck is enough",
        caption: "Up to a threshold density a lone truck costs nothing. Beyond it the flow rises only at the truck's \
            speed: every further car joins the queue. The second panel is the paper's inset.",
        chosen: "",
        settings: "p=0.125&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            ("Flow at p = {p}", sweep(&FLOW, 0.3), &[ONE_TRUCK, ALL_CARS]),
            (
                "Inset: flow at p = {p}",
                sweep(&FLOW, 0.3),
                &[line("one truck", "p=0.4&single_truck=1"), Line { settings: "p=0.4&trucks=0", ..ALL_CARS }],
            ),
        ],
    },
    Figure {
        name: "waiting-times",
        number: Some(8),
        title: "Waiting behind one truck",
        caption: "How long does the first car behind the truck wait for a hole? Around the threshold density the \
            waits grow from a few steps to a long tail, and the mean wait climbs steeply.",
        chosen: "the densities, and a second panel for the mean",
        settings: "p=0.125&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            (
                "Waiting times",
                Plot::Waits,
                &[
                    line("density 0.04", "density=0.04&single_truck=1"),
                    line("density 0.06", "density=0.06&single_truck=1"),
                    line("density 0.08", "density=0.08&single_truck=1"),
                    line("density 0.12", "density=0.12&single_truck=1"),
                ],
            ),
            ("Mean wait", sweep(&MEAN_WAIT, 0.2), &[ONE_TRUCK]),
        ],
    },
    Figure {
        name: "asymmetric",
        number: Some(9),
        title: "Keeping right",
        caption: "When drivers keep right, trucks seldom meet side by side, and cost flow mainly near the peak. \
            The left lane stays the emptier one at every density, unlike on real motorways.",
        chosen: "a return to the right whenever it does not slow the driver",
        settings: "rules=asymmetric&p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            ("Flow", sweep(&FLOW, 0.4), &[MIXED, ALL_CARS, ALL_TRUCKS]),
            (
                "Use of the lanes with {trucks} trucks",
                sweep(&LANE_SHARE, 0.4),
                &[
                    line("vehicles on the left", "").showing(&LEFT_SHARE),
                    line("vehicles on the right", "").showing(&RIGHT_SHARE),
                    Line { role: Role::Trucks, ..line("trucks on the left", "").showing(&TRUCK_LEFT_SHARE) },
                ],
            ),
        ],
    },
    Figure {
        name: "sequential",
        number: Some(10),
        title: "Sequential update",
        caption: "Drivers who see their leader's move first can follow closely, so flows are far higher, and a second \
            lane adds nearly a third at the peak. The price is restlessness: many changes, a part of them undone at once.",
        chosen: "",
        settings: "rules=sequential&p=0.4&vmax=5&length=4096&seed=1",
        panels: &[
            ("Flow", sweep(&FLOW, 1.0), BOTH_ROADS),
            (
                "Lane changes",
                sweep(&LANE_CHANGES, 1.0),
                &[line("all changes", ""), line("ping-pong changes", "").showing(&PING_PONG)],
            ),
        ],
    },
    Figure {
        name: "sequential-single-truck",
        number: Some(11),
        title: "One truck, sequential update",
        caption: "Here one truck barely shows. Small holes are enough to get past it, and only near the peak does it cost any flow.",
        chosen: "p = 0.4",
        settings: "rules=sequential&p=0.4&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[("Flow", sweep(&FLOW, 0.5), &[ONE_TRUCK, ALL_CARS])],
    },
    Figure {
        name: "sequential-waiting-times",
        number: Some(12),
        title: "Waiting, sequential update",
        caption: "Waits behind the truck stay far shorter than under the symmetric rule, at the same density and beyond.",
        chosen: "p = 0.4, the densities, and the symmetric rule for comparison",
        settings: "rules=sequential&p=0.4&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[(
            "Waiting times",
            Plot::Waits,
            &[
                line("density 0.06", "density=0.06&single_truck=1"),
                line("density 0.12", "density=0.12&single_truck=1"),
                line("density 0.2", "density=0.2&single_truck=1"),
                line("symmetric, density 0.12", "rules=symmetric&density=0.12&single_truck=1"),
            ],
        )],
    },
    Figure {
        name: "sequential-trucks",
        number: Some(13),
        title: "A few trucks, sequential update",
        caption: "The share of trucks that rules the symmetric road only dents this one. Drivers pay with more lane \
            changes instead. On one lane the trucks still set the pace.",
        chosen: "one lane with the same share of trucks",
        settings: "rules=sequential&p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            ("Flow", sweep(&FLOW, 0.6), &[MIXED, line("one lane, {trucks} trucks", "lanes=1"), ALL_CARS]),
            ("Lane changes", sweep(&LANE_CHANGES, 0.6), &[MIXED, ALL_CARS]),
        ],
    },
    Figure {
        name: "anticipation",
        number: Some(14),
        title: "Anticipation",
        caption: "On one lane, anticipation raises the peak and changes little else. On two lanes it lets cars slip \
            between trucks, so that the flow stays near the cars' curve and plugs lose their grip.",
        chosen: "p = 0.4 in the first panel too",
        settings: "rules=anticipation&p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1",
        panels: &[
            (
                "One lane, no trucks",
                sweep(&FLOW, 1.0),
                &[line("anticipation", "lanes=1&trucks=0"), line("basic model", "rules=none&lanes=1&trucks=0")],
            ),
            ("Two lanes", sweep(&FLOW, 0.4), &[MIXED, ALL_CARS, ALL_TRUCKS]),
        ],
    },
    Figure {
        name: "lane-inversion",
        number: None,
        title: "Lane inversion",
        caption: "On motorways where passing on the right is banned, the left lane holds most of the traffic well \
            before the road is full. Keeping right never gets there. A rule that reacts to slow vehicles in either lane does.",
        chosen: "",
        settings: "p=0.25&trucks=0&vmax=5&length=4096&seed=1",
        panels: &[(
            "Use of the left lane",
            sweep(&LEFT_SHARE, 0.4),
            &[
                line("lane inversion", "rules=lane-inversion"),
                line("keep right", "rules=asymmetric"),
                line("symmetric", ""),
            ],
        )],
    },
    Figure {
        name: "hysteresis",
        number: None,
        title: "Slow to start: hysteresis",
        caption: "When standing drivers are slow to start, one density has two flows. Evenly spaced traffic keeps \
            rolling, while a road that starts as a jam stays jammed. The upper branch is fragile: one hard stop ends it.",
        chosen: "",
        settings: "lanes=1&p=0.015625&p0=0.75&vmax=5&length=4096&seed=1",
        panels: &[(
            "Flow",
            sweep(&FLOW, 0.3),
            &[line("even start", "start=uniform"), line("start as a jam", "start=jam")],
        )],
    },
];

/// An axis for shares of different wholes.
static LANE_SHARE: Metric = Metric { label: "Use of a lane", unit: "share", ..LEFT_SHARE };
