#pragma once

#include <limits>

namespace gyradius {

/// The solver's tolerances and step limits. Residuals are lengths, and their tolerances are relative to the size of the
/// coordinates. Jacobian entries are a length by a length, so most are about 1.
struct SolverOptions {
    // Residuals.
    /// An equation nearer than this is left alone, so that an edit elsewhere never changes its numbers.
    double untouchedResidual = 3e-14;
    /// A file within this is solved already. It allows for the tidying of the numbers that were saved.
    double solvedResidual = 1e-12;
    /// An equation still farther off than this after a solve conflicts with the others.
    double conflictResidual = 1e-10;
    /// Newton's method aims at the last digit, so that results can be tidied to short decimals.
    double finalResidual = 2 * std::numeric_limits<double>::epsilon();
    /// Where rounding stops the iteration short of that, this is accepted.
    double stalledResidual = 1e-13;
    /// A stage before the last only has to give the next a good start.
    double stageResidual = 1e-9;

    /// A solved number can carry this many times the rounding of one sum, and is still tidied to a short decimal.
    double gatheredRounding = 20;

    // Newton's method.
    /// At a tangency the Jacobian is singular and the residual only halves at each step: 53 steps for all its digits.
    int finalIterations = 60;
    /// A stage that needs more is too long, and a shorter one is cheaper.
    int stageIterations = 12;
    /// The iteration has stalled if a step leaves more than this share of the residual. It must be above a half.
    double stallRatio = 0.7;
    /// A longer step comes from a singular matrix, and its fourth power would overflow.
    double longestStep = 1e80;

    // Continuation.
    /// Bounds the time spent on goals that no figure can meet.
    int mostStages = 300;
    /// As a share of the whole way. Where stages get this short, the path has ended at a limit of the figure.
    double shortestStage = 1e-7;
    /// A stage grows slowly after a success and shrinks fast after a failure, so that few are wasted.
    double stageGrowth = 1.5;
    double stageShrinkage = 3;
    /// The cosine of the most that a segment may turn in one stage, about 32°. More could jump to a mirror solution.
    double leastTurnCosine = 0.85;

    // The Jacobian.
    /// Of central differences, relative. Near the cube root of epsilon, truncation and rounding errors balance.
    double differenceStep = 1e-5;
    /// A segment this much shorter than the other one of its equation is too short to scale that step by.
    double shortSegment = 1e-4;
    /// An entry this near a multiple of a quarter is one. Linear equations are then solved exactly.
    double simpleEntry = 1e-9;
    /// Relative to the row's largest. Differences are good to about a thousandth of this.
    double negligibleEntry = 1e-7;
    /// Subtracting so small a multiple of a pivot's row would only add noise and fill.
    double negligibleMultiple = 1e-11;
    /// A row with a smaller multiplier takes no part in a conflict. It is above the noise of the entries.
    double negligibleMultiplier = 1e-6;
    /// Threshold pivoting: a pivot much smaller than the row's largest entry would make for a long step.
    double leastPivotShare = 0.2;
    /// From this many entries on, a row is left unreduced where it can be. Shorter ones are quicker to use reduced.
    double longRow = 32;
    /// Relative to its part. Keeps the scale of a bulge above zero where its chord has no length.
    double shortestChord = 1e-9;

    // Sides, walls and sizes that turn over.
    /// One that keeps less than this share of its length has turned over.
    double reversedShare = 1e-9;
    /// So has a side whose new direction has a lower cosine with the old one, which is a turn of about 154°.
    double reversedCosine = -0.9;
    /// Holding one back may turn the next over. Few figures have more walls in a row than this.
    int mostReversalRounds = 12;
    /// A rough file is solved again, since a tangent may have come to an end point, which changes its equation.
    int mostOpeningRounds = 3;

    // Free motions.
    /// Relative to the section. So short that second-order effects stay far below `stillShare` of it.
    double motionStep = 1e-7;
    /// An edge that moves by less than this share of that step stands still.
    double stillShare = 1e-3;
};

inline constexpr SolverOptions solverOptions;

}  // namespace gyradius
