#pragma once

#include <chrono>
#include <cstddef>

// The search's tuned constants. They change how soon it finds and proves a trip, never whether a proof is
// right.
//
// Each group says how its values were chosen. "Checked" means that each in turn was halved and doubled (the
// two factors of the step's size: changed by a quarter), on one thread and counting processor time.

namespace wayfare::tuning {

// The exact search. Set by hand.
//
// Checked on five proofs of the reference workload (15 to 22 stops) and on the 30 cities of 2017. No change
// was quicker than the noise of about 15% explains, and none took more than 1.4 times as long.

/// Of the first beam, which gives the first trip.
inline constexpr int firstWidth = 4;
/// From one beam to the next.
inline constexpr double widthGrowth = 4;
/// From this width on, beams take longer than multiplier steps, and a round may be skipped.
inline constexpr int wideBeam = 4096;
/// Judgements. Fewer openings than this are searched one by one, without a shared bound; that bound takes so
/// many steps in each round; and a round gives a beam to one opening for so much of its width, the likeliest
/// first.
inline constexpr int fewestPooledOpenings = 3;
inline constexpr int pooledSteps = 20;
inline constexpr int widthPerOpening = 2;

/// Before one beam.
inline constexpr int mostMultiplierSteps = 120;
/// A long trip needs good multipliers first: it takes a step for so many of its stops squared.
inline constexpr int squaredStopsPerStep = 100;
/// What a step costs a flexible problem against a rigid one, each compared with its beam.
inline constexpr int rigidStepsPerFlexibleStep = 10;
/// Beside a beam this wide, steps cost next to nothing, so converged multipliers are tried again.
inline constexpr int reheatWidthPerSite = 100;

/// A leg serves two stops, so each one's first multiplier bears a little over half of it.
inline constexpr int fifthsOfLegPerStop = 3;
/// The volume algorithm's step, as a share of the gap, and its range. Below the range it has converged.
inline constexpr double firstStepFactor = 0.15;
inline constexpr double largestStepFactor = 2;
inline constexpr double smallestStepFactor = 0.001;
/// After a gain in the same direction as before.
inline constexpr double stepGrowth = 1.4;
/// After so many steps without a gain.
inline constexpr double stepShrinkage = 0.7;
inline constexpr int stepsBeforeShrinking = 4;
/// The newest subgradient's share of the direction starts at 1, and falls to this.
inline constexpr double leastNewestShare = 0.05;
inline constexpr double newestShareDecay = 0.6;

/// Other threads start once a beam of this width has proved nothing.
inline constexpr int widestAlone = 256;
/// A proof is expected while the gap is below so many times what the remaining rounds should gain.
inline constexpr double proofOptimism = 2.5;
/// A step of large neighbourhood search takes about as long as expanding so many states.
inline constexpr int statesPerLnsStep = 100'000;
/// Where no proof is expected, those steps get so many times the time of a round.
inline constexpr int stepsPerRoundWithoutHope = 10;

// Large neighbourhood search. Set by hand. The restart rules were kept because they
// reached the best known trips of three of them two to four times as soon as longer descents did.
//
// Checked on the 60 cities of 2017 and instances 4 and 6 of 2018, with two seeds and 2 s each. The trips
// lay 4.3 to 5.3% above the best known as it stands, and 2.9 to 5.6% after a change; only half of rigidFreed
// and twice rigidSteps were clearly worse, at over 7%. So short a run favours cheap steps, and it was not
// acted on.

/// In heuristic ranking: how sharply a stop's regrets turn into odds, and how much those count.
inline constexpr double biasTemperatureInLegs = 0.08;
inline constexpr double biasStrength = 3;
/// For a rigid problem: the positions that a step frees, its multiplier steps and its beam's width.
inline constexpr int rigidFreed = 44;
inline constexpr int rigidSteps = 60;
inline constexpr int rigidWidth = 1200;
/// Without a gain, for a trip of up to 100 stops. A longer one has more parts to try.
inline constexpr int stepsBeforeShaking = 10;
/// Of the freed legs, in a shake.
inline constexpr double shareBanned = 0.2;
/// In average legs. A shaken trip further above the best since the restart is given up.
inline constexpr double furthestDrift = 1;
/// Only a local optimum within so many average legs of the best trip is shaken, and only so often.
inline constexpr double nearToBest = 1.5;
inline constexpr int mostShakes = 1;
/// In average legs: how far each multiplier is moved, to make a restart differ from the last.
inline constexpr double multiplierNoise = 0.3;
/// Of the beam that builds a restart's first trip.
inline constexpr int restartWidth = 1000;
/// Trips with this share of their visits in common mostly lead to the same local optimum.
inline constexpr double sameBasin = 0.5;

// The same for a timeless problem, where a step cuts the trip into pieces. Checked on ftv170 and kro124p with
// two seeds and 2 s each: no change moved the result by 1%.

inline constexpr int timelessCuts = 24;
inline constexpr int timelessSteps = 40;
inline constexpr int timelessWidth = 300;
/// The next cut is near one of so many nearest stops, or with a small chance anywhere.
inline constexpr int nearestCuts = 8;
inline constexpr double chanceOfJump = 0.03;

// The same for a flexible problem. Checked on the reference workload of 39 stops, where the noise hid all but
// that twice flexibleFreed is worse.

inline constexpr int flexibleFreed = 16;
inline constexpr int flexibleSteps = 25;
inline constexpr int flexibleWidth = 300;

// The frontier. Set by hand. Checked on the reference workload of 10 to 15 stops: half of scoutingWidth took
// ten times as long, and no other change showed above the noise.

/// How hard the ends and the middle of a band are looked for before the real search.
inline constexpr int scoutingWidth = 16;
/// A band whose best trip lies further below its chord than this share is split in two.
inline constexpr double deepestBand = 0.02;
/// Labels are first listed up to this part above a band's best trip, and then twice as far each time.
inline constexpr int firstSlackDivisor = 400;

// Judgements of what a user would wait for or want to see. They were not checked.

/// Wider layers would take too long between checks of the deadline.
inline constexpr double largestWidth = 1'500'000;
/// A wider beam is planned to fill this much, since its size is only estimated.
inline constexpr double plannedShareOfMemory = 0.8;
/// That a thread remembers.
inline constexpr std::size_t mostLocalOptima = 200;
/// For the quick end of a sketched frontier, which the real search does not follow for a while.
inline constexpr int sketchingWidth = 1024;
/// Most trips are proven sooner, and go straight on to the whole frontier.
inline constexpr std::chrono::milliseconds timeBeforeSketch{300};
/// The one beam, and the multiplier steps before it, in which alternatives are sought.
inline constexpr int alternativesWidth = 600;
inline constexpr int alternativesSteps = 15;
/// In an alternative to a longer trip than this, a stop moves only so many positions.
inline constexpr int longestFreeTrip = 20;
inline constexpr int furthestMove = 5;
/// Of the time limit. The frontier and the start dates each get as much as the best trip.
inline constexpr double timeShareOfListedOrder = 0.01;
inline constexpr double timeShareOfAlternatives = 0.09;
/// Of the frontier's time, where its cheapest end needs a search of its own.
inline constexpr double timeShareOfCheapestEnd = 0.3;

} // namespace wayfare::tuning
