#pragma once

#include <chrono>
#include <cstddef>

// The search's tuned constants. They change how soon it finds and proves a trip, never whether a proof is
// right.

namespace wayfare::tuning {

// The graph.

/// From so many fares on, several threads collect the leg options, and a trip without connections is shown
/// before those are composed.
inline constexpr int manyFares = 50'000;
/// Room is reserved for so many. A fare gives one for each town of an area that it leaves.
inline constexpr std::size_t optionsPerFare = 4;
/// From so many on, a trip that starts on the first day is shown first, if that takes this part of the days
/// or less.
inline constexpr int hugeTable = 1'000'000;
inline constexpr int leastShrinkageOfPreview = 3;
/// For either of those two trips.
inline constexpr std::chrono::seconds timeForPreview{2};
/// In bytes. Of a lower memory limit, only the search itself takes notice.
inline constexpr std::size_t leastMemoryForGraph = 16'000'000;

// The exact search.

/// Of the first beam, which gives the first trip.
inline constexpr int firstWidth = 4;
/// From one beam to the next.
inline constexpr double widthGrowth = 4;
/// From this width on, beams take longer than multiplier steps, and rounds may be skipped.
inline constexpr int wideBeam = 4096;
/// Where a proof is near. A beam makes no state above the best trip, so room to spare costs it next to
/// nothing.
inline constexpr double widthGrowthForProof = 64;
/// Fewer openings than this are searched one by one, without a shared bound; that bound takes so
/// many steps in each round; and a round gives a beam to one opening for so much of its width, the likeliest
/// first.
inline constexpr int fewestPooledOpenings = 3;
inline constexpr int pooledSteps = 20;
inline constexpr int widthPerOpening = 2;

/// Before one beam.
inline constexpr int mostMultiplierSteps = 120;
/// A long trip needs good multipliers first: it takes a step for so many of its stops squared.
inline constexpr int squaredStopsPerStep = 100;
/// Beside a beam this wide, steps cost next to nothing, so converged multipliers are tried again.
inline constexpr int reheatWidthPerSite = 100;

/// A leg serves two stops, so each one's first multiplier bears a little over half of it.
inline constexpr int fifthsOfLegPerStop = 3;
/// The volume algorithm's step, as a share of the gap, and its range. Below the range it has converged.
inline constexpr double firstStepFactor = 0.15;
inline constexpr double largestStepFactor = 2;
inline constexpr double smallestStepFactor = 0.001;
/// A trip that costs so many times the bound does not set the size of steps.
inline constexpr int dearestTellingTrip = 3;
/// After a gain in the same direction as before.
inline constexpr double stepGrowth = 1.4;
/// After so many steps without a gain.
inline constexpr double stepShrinkage = 0.7;
inline constexpr int stepsBeforeShrinking = 4;
/// The newest subgradient's share of the direction starts at 1, and falls to this.
inline constexpr double leastNewestShare = 0.05;
inline constexpr double newestShareDecay = 0.6;

/// The price of length is fitted after so many steps, and after the last. Its first stride is this part of an
/// average leg. It ends after so many trials, or when it has no more than this to gain.
inline constexpr int stepsPerLengthFit = 12;
inline constexpr int firstLengthStridesPerLeg = 8;
inline constexpr int mostLengthTrials = 12;
inline constexpr double lengthToleranceInLegs = 0.1;

/// Other threads start once a beam of this width has proved nothing.
inline constexpr int widestAlone = 256;
/// The same for a long trip that may yet be proven.
inline constexpr int widestLongAlone = 16;
/// A proof is expected while the gap is below so many times what the remaining rounds should gain.
inline constexpr double proofOptimism = 2.5;
/// A round is begun only with so many times the last one's time left: without the second relaxation, and with
/// it.
inline constexpr double leastGrowthOfRound = 3;
inline constexpr double leastGrowthOfSiftedRound = 0.5;
/// A step of large neighbourhood search takes about as long as expanding so many states.
inline constexpr int statesPerLnsStep = 100'000;
/// Where no proof is expected, those steps get so many times the time of a round.
inline constexpr int stepsPerRoundWithoutHope = 100;

// The list of a lattice's trips.

/// A tail is first extended to trips that cost up to this part more, and then each time so much further.
inline constexpr int firstReachDivisor = 100;
inline constexpr int reachGrowthOfTail = 3;

// Large neighbourhood search. Some trips gain from patient descents and others from many restarts, so
// patience grows with the gains.

/// The positions that a flexible step frees, its multiplier steps and its beam's width.
inline constexpr int flexibleFreed = 16;
inline constexpr int flexibleSteps = 25;
inline constexpr int flexibleWidth = 300;
/// Without a gain, for a trip of up to 100 stops. A longer one has more parts to try.
inline constexpr int stepsBeforeShaking = 10;
/// But only one at first, and so many more for each gain since the restart.
inline constexpr int stepsPerGain = 2;
/// In average legs. A shaken trip further above the best since the restart is given up.
inline constexpr double furthestDrift = 1;
/// Only a local optimum within so many average legs of the best trip is shaken, and only so often; the
/// best itself more often.
inline constexpr double nearToBest = 1.5;
inline constexpr int mostShakes = 1;
inline constexpr int mostShakesOfBest = 3;
/// In average legs: how far each multiplier is moved at most, to make a restart differ from the last.
inline constexpr double multiplierNoise = 0.3;
/// Of the beam that builds a restart's first trip.
inline constexpr int restartWidth = 1000;
/// Trips with this share of their visits in common mostly lead to the same local optimum.
inline constexpr double sameBasin = 0.5;

// The second relaxation.

/// A trip with so many stops is *long*: its first beams seldom prove it.
inline constexpr int longTrip = 24;
/// The width of the round that takes it up, for a short trip and for a long one.
inline constexpr int siftingWidth = 4096;
inline constexpr int siftingWidthOfLongTrip = 64;
/// From then on, the most steps of the first relaxation for a flexible problem, where they are dear.
inline constexpr int stepsBeforeSifting = 20;
/// With more stops, no proof is expected even of it.
inline constexpr int longestSiftedTrip = 75;
/// A draft holds the trips up to so many average legs above the first bound, and serves up to this width.
inline constexpr double draftLegs = 1;
inline constexpr int widestDraft = 4096;

/// The stops that a memory set holds at first, and at most.
inline constexpr int firstMemorySet = 4;
inline constexpr int largestMemorySet = 16;
inline constexpr std::size_t longestForbiddenCycle = 12;
/// The multiplier steps of a cycle, and those between two cycles that the sets learn to forbid.
inline constexpr int coreSteps = 40;
inline constexpr int stepsPerGrowth = 8;
/// A cycle's first step is at least this share of the gap.
inline constexpr double restartStepFactor = 0.05;
/// The core takes so many arcs for each stop, or one in so many of the network if that is more. They stay for
/// so many cycles.
inline constexpr int coreArcsPerStop = 80;
inline constexpr int coreDivisor = 50;
inline constexpr int coreTenure = 3;
/// In average legs: how far a multiplier may move in a cycle. It grows if the whole network bore out half of
/// the core's gain, and else shrinks.
inline constexpr double firstReach = 0.1;
inline constexpr double leastReach = 0.005;
inline constexpr double greatestReach = 0.5;
inline constexpr double reachGrowth = 1.5;
inline constexpr double reachShrinkage = 0.6;
/// A beam's state takes about as long as looking at so many labels, and a round gains about so many average
/// legs. Sifting goes on while it does better.
inline constexpr double workPerState = 15;
inline constexpr double legsPerRound = 0.25;
/// Its gain is a moving average, which starts no lower than this.
inline constexpr double newestShareOfGain = 0.35;
inline constexpr double leastFirstGainInLegs = 0.1;

/// The bytes of the memory limit that allow one arc, and one label of each of the four kinds that are held.
inline constexpr std::size_t memoryPerArc = 200;
inline constexpr std::size_t memoryPerLabel = 160;
/// More would take too long to be of use, whatever the memory.
inline constexpr std::size_t mostArcs = 6'000'000;
inline constexpr std::size_t mostLabels = 8'000'000;
inline constexpr std::size_t mostLabelsPerVertex = 1000;

// Scarcity.

/// See Guidance. A restart draws its weight between these; a beam that has yet to find a trip takes the heavy
/// one.
inline constexpr double lightScarcity = 0.07;
inline constexpr double heavyScarcity = 0.35;
/// That beam counts so many legs as one, so that costs hardly sway it.
inline constexpr int legsOfLostBeam = 20;
/// See routeOdds().
inline constexpr double routeTemperatureInLegs = 0.25;
inline constexpr int scalingRounds = 15;
/// Routes with lower odds are not followed one by one. This share of them counts as always left.
inline constexpr float faintOdds = 0.02F;
inline constexpr float shareOfFaintOdds = 0.3F;
inline constexpr float leastProspect = 1e-4F;

// The walk to a first trip.

/// It is taken if a smaller share of the pairs of sites has a route.
inline constexpr double scarceShareOfRoutes = 0.25;
inline constexpr int scalingRoundsOfWalk = 100;
/// That it cuts off a loop where it could turn round.
inline constexpr double chanceOfLoop = 0.02;
/// It gives up after so many steps for each pair of stops, or so many orders without dates.
inline constexpr int walkStepsPerPair = 20;
inline constexpr int ordersPerWalk = 20;

// The frontier.

/// How hard the ends and the middle of a band are looked for before the real search.
inline constexpr int scoutingWidth = 16;
/// A band whose best trip lies further below its chord than this share is split in two.
inline constexpr double greatestSag = 0.02;
/// From this width on, a band is laid out afresh if that lowers its depth by so much, and is then scouted
/// with this width.
inline constexpr int renewingWidth = 256;
inline constexpr double leastGainInDepth = 0.01;
inline constexpr int rescoutingWidth = 64;
/// By how much its parts may be deeper than they need to be.
inline constexpr double depthTolerance = 0.005;
/// Labels are first listed up to this part above a band's best trip, and then twice as far each time.
inline constexpr int firstSlackDivisor = 400;
/// Beyond this part, they are listed only as far as the bound needs.
inline constexpr int lastSlackDivisor = 50;

// Judgements of what a user would wait for or want to see.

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
/// Of the best trip's time, for the dates of an order that is known. Mostly they take a millisecond.
inline constexpr double timeShareOfLastTrip = 0.25;
/// Of the frontier's time, where its cheapest end needs a search of its own.
inline constexpr double timeShareOfCheapestEnd = 0.3;

} // namespace wayfare::tuning
