#pragma once

#include "core/geometry/point.h"

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gyradius {

using PartId = std::uint32_t;
inline constexpr PartId noPart = 0;

// Each code, its name in JSON and, in the comment, its arguments. The application words them.
#define GYRADIUS_CODES(CODE)                                                                                           \
    CODE(FormulaEmpty, "formula-empty")                                                                                \
    CODE(FormulaSyntax, "formula-syntax")         /* formula, text not understood */                                   \
    CODE(FormulaUnfinished, "formula-unfinished") /* formula */                                                        \
    CODE(FormulaTooLong, "formula-too-long")      /* limit */                                                          \
    CODE(ArgumentCount, "argument-count")         /* function */                                                       \
    CODE(UnknownName, "unknown-name")             /* name */                                                           \
    CODE(UnknownFunction, "unknown-function")     /* name */                                                           \
    CODE(BadParameterName, "bad-parameter-name")  /* name */                                                           \
    CODE(ParameterCycle, "parameter-cycle")       /* names */                                                          \
    CODE(NotFinite, "not-finite")                 /* formula */                                                        \
    CODE(TooLarge, "too-large")                   /* limit */                                                          \
    CODE(TooSmall, "too-small")                   /* limit */                                                          \
    CODE(MissingKey, "missing-key")               /* key */                                                            \
    CODE(MustBePositive, "must-be-positive")                                                                           \
    CODE(MustNotBeNegative, "must-not-be-negative")                                                                    \
    CODE(MustBeBelow, "must-be-below")      /* limit */                                                                \
    CODE(MustBeAtMost, "must-be-at-most")   /* limit */                                                                \
    CODE(MustBeAtLeast, "must-be-at-least") /* limit */                                                                \
    CODE(MustBeWhole, "must-be-whole")                                                                                 \
    CODE(EmptyRange, "empty-range")                                                                                    \
    CODE(TooFewCorners, "too-few-corners")                                                                             \
    CODE(EnclosesNothing, "encloses-nothing")                                                                          \
    CODE(CrossesItself, "crosses-itself")                                                                              \
    CODE(CurveUndefined, "curve-undefined") /* variable, value */                                                      \
    CODE(CurveTooWild, "curve-too-wild")                                                                               \
    CODE(CornerTooTight, "corner-too-tight")                                                                           \
    CODE(WallTooThick, "wall-too-thick")    /* segment */                                                              \
    CODE(WallTurnsBack, "wall-turns-back")  /* segment */                                                              \
    CODE(ThicknessCount, "thickness-count") /* found, segments */                                                      \
    CODE(AttachmentCycle, "attachment-cycle")                                                                          \
    CODE(BadReference, "bad-reference")                                                                                \
    CODE(ReferenceDimension, "reference-dimension")                                                                    \
    CODE(DimensionsDisagree, "dimensions-disagree") /* the value of each dimension */                                  \
    CODE(PointCount, "point-count")                 /* found, expected */                                              \
    CODE(RelationsDisagree, "dimensions-disagree")                                                                     \
    CODE(InsideOut, "inside-out")                                                                                      \
    CODE(SetByFormula, "set-by-formula")                                                                               \
    CODE(HoldsAlready, "holds-already")                                                                                \
    CODE(TooManyConstraints, "too-many-constraints") /* limit */                                                       \
    CODE(AmbiguousProduct, "ambiguous-product")      /* formula */                                                     \
    CODE(WrongQuantity, "wrong-quantity")            /* text, its SI unit, the SI unit wanted */                       \
    CODE(DoubtQuantity, "doubtful")                  /* likewise */                                                    \
    CODE(UnitOrParameter, "doubtful")                /* text, name */                                                  \
    CODE(CannotSolveFor, "cannot-solve-for")         /* equation, variable */                                          \
    CODE(NoCrossings, "no-crossings")                                                                                  \
    CODE(CurvesCross, "curves-cross")                                                                                  \
    CODE(NotACurve, "not-a-curve")               /* text */                                                            \
    CODE(CannotSolveCurve, "cannot-solve-curve") /* equation */                                                        \
    CODE(TooManyCurves, "too-many-curves")       /* limit */                                                           \
    CODE(PointOnCurve, "point-on-curve")                                                                               \
    CODE(PointNotEnclosed, "point-not-enclosed")                                                                       \
    CODE(PointNotEnclosedNearby, "point-not-enclosed")                                                                 \
    CODE(DoubtBranch, "doubtful")            /* equation */                                                            \
    CODE(ParameterInUse, "parameter-in-use") /* name */                                                                \
    CODE(Interrupted, "interrupted")                                                                                   \
    CODE(CannotWrite, "cannot-write") /* the system's reason */                                                        \
    CODE(OverlayOpen, "overlay-open")                                                                                  \
    CODE(NoArea, "no-area")                                                                                            \
    CODE(CannotRead, "cannot-read")            /* the system's reason */                                               \
    CODE(FileTooLarge, "file-too-large")       /* limit in MB */                                                       \
    CODE(PictureTooLarge, "picture-too-large") /* limit in megapixels */                                               \
    CODE(FileEmpty, "file-empty")                                                                                      \
    CODE(NotText, "not-text")                                                                                          \
    CODE(JsonSyntax, "json-syntax") /* text near the fault */                                                          \
    CODE(JsonCutShort, "json-cut-short")                                                                               \
    CODE(DuplicateKey, "duplicate-key") /* key */                                                                      \
    CODE(NotASection, "not-a-section")                                                                                 \
    CODE(NewerVersion, "newer-version") /* found, newest known */                                                      \
    CODE(ExpectedNumber, "expected-number")                                                                            \
    CODE(ExpectedText, "expected-text")                                                                                \
    CODE(ExpectedFlag, "expected-flag")                                                                                \
    CODE(ExpectedList, "expected-list")                                                                                \
    CODE(ExpectedObject, "expected-object")                                                                            \
    CODE(ExpectedPoint, "expected-point")                                                                              \
    CODE(ExpectedOneOf, "expected-one-of") /* found, choices */                                                        \
    CODE(UnknownShape, "unknown-shape")    /* shape */                                                                 \
    CODE(TooManyParts, "too-many-parts")   /* limit */                                                                 \
    CODE(TooManyEdges, "too-many-edges")   /* limit */                                                                 \
    CODE(TooManyValues, "too-many-values")                                                                             \
    CODE(TooDeep, "too-deep")                  /* limit */                                                             \
    CODE(UnknownFileType, "unknown-file-type") /* extension */                                                         \
    CODE(DwgFile, "dwg-file")                                                                                          \
    CODE(Workbook, "workbook")                                                                                         \
    CODE(DxfSyntax, "dxf-syntax") /* text */                                                                           \
    CODE(DxfCutShort, "dxf-cut-short")                                                                                 \
    CODE(BadEntity, "bad-entity")       /* type */                                                                     \
    CODE(MissingBlock, "missing-block") /* name */                                                                     \
    CODE(NoClosedOutline, "no-closed-outline")                                                                         \
    CODE(NotANumber, "not-a-number") /* text */                                                                        \
    CODE(MissingCoordinate, "missing-coordinate")                                                                      \
    CODE(AmbiguousNumber, "ambiguous-number") /* text */                                                               \
    CODE(AmbiguousColumns, "ambiguous-columns")                                                                        \
    CODE(CellCount, "cell-count") /* found, expected */                                                                \
    CODE(NoCorners, "no-corners")                                                                                      \
    CODE(UnitAssumed, "unit-assumed")                                                                                  \
    CODE(GapClosed, "gap-closed")             /* count, widest */                                                      \
    CODE(Skipped, "skipped")                  /* what, count */                                                        \
    CODE(OnlyUnreadable, "no-closed-outline") /* type of entity */                                                     \
    CODE(OnlyHidden, "no-closed-outline")     /* layers */                                                             \
    CODE(OnlyExternal, "no-closed-outline")   /* names */                                                              \
    CODE(NothingDrawn, "no-closed-outline")                                                                            \
    CODE(NoPieceThere, "no-piece-there")                                                                               \
    CODE(NotAnImport, "not-an-import")                                                                                 \
    CODE(BadWkt, "bad-wkt") /* text near the fault */                                                                  \
    CODE(DoubtSheet, "doubtful")                                                                                       \
    CODE(DoubtPieces, "doubtful")   /* how many are left out */                                                        \
    CODE(DoubtSeparate, "doubtful") /* how many are kept */                                                            \
    CODE(DoubtPartlyHatched, "doubtful")                                                                               \
    CODE(DoubtOnlyHatched, "doubtful")                                                                                 \
    CODE(DoubtNotAHole, "doubtful")                                                                                    \
    CODE(DoubtInlay, "doubtful") /* layer */                                                                           \
    CODE(DoubtHole, "doubtful")                                                                                        \
    CODE(DoubtOpenOutline, "doubtful")                                                                                 \
    CODE(DoubtTrimmed, "doubtful")                                                                                     \
    CODE(DoubtCrossed, "doubtful")                                                                                     \
    CODE(DoubtWidth, "doubtful")                                                                                       \
    CODE(DoubtLayers, "doubtful") /* layers */                                                                         \
    CODE(DoubtBroken, "doubtful")                                                                                      \
    CODE(DoubtPlane, "doubtful")                                                                                       \
    CODE(DoubtDamage, "doubtful")     /* count */                                                                      \
    CODE(DoubtUnreadable, "doubtful") /* type of entity */                                                             \
    CODE(DoubtScale, "doubtful")      /* factor */                                                                     \
    CODE(DoubtUnit, "doubtful")       /* size with the header's unit, unit taken */                                    \
    CODE(DoubtBlock, "doubtful")      /* how many are left out */                                                      \
    CODE(DoubtJoined, "doubtful")                                                                                      \
    CODE(DoubtComma, "doubtful") /* as typed, as read */                                                               \
    CODE(OfTopic, "")                                                                                                  \
    CODE(NeedsArea, "needs-area")                                                                                      \
    CODE(NotAnEquation, "not-an-equation")  /* text */                                                                 \
    CODE(ConditionCount, "condition-count") /* most */                                                                 \
    CODE(NoSolution, "no-solution")                                                                                    \
    CODE(UnknownResult, "unknown-result") /* key */                                                                    \
    CODE(WrongUnit, "wrong-unit")         /* as for WrongQuantity */                                                   \
    CODE(NothingAsked, "nothing-asked")                                                                                \
    CODE(NotACondition, "not-a-condition")     /* text */                                                              \
    CODE(UnusedParameter, "unused-parameter")  /* name */                                                              \
    CODE(TooFewVariants, "too-few-variants")   /* how many there are */                                                \
    CODE(TooManyVariants, "too-many-variants") /* limit */                                                             \
    CODE(NoNames, "no-names")                                                                                          \
    CODE(GarbledName, "garbled-name")        /* as it reads */                                                         \
    CODE(NoAnswerColumn, "no-answer-column") /* the headings */                                                        \
    CODE(NoStudentColumn, "no-student-column")                                                                         \
    CODE(MissingColumn, "missing-column")    /* heading */                                                             \
    CODE(UnknownStudent, "unknown-name")     /* name */                                                                \
    CODE(AmbiguousStudent, "ambiguous-name") /* name */                                                                \
    CODE(NoStudent, "no-student")                                                                                      \
    CODE(NeedsRoster, "needs-roster")                                                                                  \
    CODE(BadVariant, "bad-variant")              /* text */                                                            \
    CODE(OtherVariant, "other-variant")          /* that of the class list */                                          \
    CODE(RepeatedVariant, "repeated-variant")    /* line */                                                            \
    CODE(FitsOtherVariant, "fits-other-variant") /* that variant */                                                    \
    CODE(ListShifted, "list-shifted")            /* how many rows */                                                   \
    CODE(RightInOtherUnit, "other-unit")         /* that unit, the sheet's */                                          \
    CODE(HeadingUnit, "doubtful")                /* text, the unit taken */                                            \
    CODE(DoubtHeading, "doubtful")               /* text */                                                            \
    CODE(SharedVariants, "shared-variants")      /* how many differ */                                                 \
    CODE(ClaimedVariant, "claimed-variant")      /* as typed, the student's own */                                     \
    CODE(Superseded, "superseded")               /* the earlier line */                                                \
    CODE(UnreadTime, "unread-time")              /* text */                                                            \
    CODE(StudentsDisagree, "ambiguous-name")     /* two names */                                                       \
    CODE(Namesakes, "ambiguous-name")            /* name */                                                            \
    CODE(MatchedDespite, "matched-despite")      /* text */                                                            \
    CODE(NobodyNamed, "no-student")                                                                                    \
    CODE(NoIdentityColumn, "no-student-column")                                                                        \
    CODE(UnknownQuestion, "unknown-result") /* text, those that there are */                                           \
    CODE(OverrideStale, "override-stale")   /* the earlier answer */                                                   \
    CODE(NoVariantYet, "no-variant")        /* name */                                                                 \
    CODE(NotAnAssignment, "not-an-assignment")                                                                         \
    CODE(IsAnAssignment, "not-a-section")                                                                              \
    CODE(NoProblems, "no-problems")                                                                                    \
    CODE(TooManyProblems, "too-many-problems") /* limit */                                                             \
    CODE(NotHandedOut, "not-handed-out")                                                                               \
    CODE(BadWorkbook, "bad-workbook")                                                                                  \
    CODE(WorkbookTooLarge, "workbook-too-large") /* limit in MB */                                                     \
    CODE(UnknownSize, "unknown-size")            /* as typed, the nearest */                                           \
    CODE(NoRolledPart, "no-rolled-part")                                                                               \
    CODE(NoSizeFits, "no-size-fits") /* family */                                                                      \
    CODE(PlaceAttached, "place-attached")                                                                              \
    CODE(Buried, "doubtful")                                                                                           \
    CODE(Overlap, "overlap")                                                                                           \
    CODE(HoleOutside, "hole-outside")                                                                                  \
    CODE(Disconnected, "disconnected") /* count */                                                                     \
    CODE(Hidden, "hidden")                                                                                             \
    CODE(UnknownKey, "unknown-key") /* key */

enum class Code {
#define GYRADIUS_ENUMERATOR(name, text) name,
    GYRADIUS_CODES(GYRADIUS_ENUMERATOR)
#undef GYRADIUS_ENUMERATOR
};

std::string_view nameOf(Code code);

/// A diagnostic or a phrase that belongs to one topic, which has words for it in the application.
struct TopicWord {
    std::string_view name{};
    bool operator==(const TopicWord&) const = default;
};

/// Enough to name a part to a person.
struct PartRef {
    PartId id = noPart;
    int number = 0;  ///< From 1, among the areas or among the lines.
    std::string name{};
    std::string shape{};
    bool hole = false;
    bool hasArea = true;

    /// As the list and the tables number it.
    std::string label() const { return (hasArea ? "" : "w") + std::to_string(number); }
};

/// An error or a warning.
struct Diagnostic {
    Code code = Code::NoArea;
    std::vector<std::string> args{};
    std::vector<PartRef> parts{};
    std::string key{};  ///< The key or field at fault; "parameters.a" for a parameter.
    int line = 0;
    std::optional<Point> where{};
    TopicWord word{};                       ///< Of the code OfTopic.
    std::vector<std::size_t> dimensions{};  ///< Those of the document that conflict, and its relations.
    std::vector<std::size_t> relations{};

    static Diagnostic of(TopicWord word, std::optional<Point> where = {}) {
        return {.code = Code::OfTopic, .where = where, .word = word};
    }
    bool isDoubt() const { return name() == "doubtful"; }
    /// As in JSON.
    std::string_view name() const { return code == Code::OfTopic ? word.name : nameOf(code); }
};

/// Thrown for input that cannot be used.
struct Refusal : std::exception {
    Diagnostic diagnostic;

    explicit Refusal(Diagnostic cause) : diagnostic(std::move(cause)) {}
    const char* what() const noexcept override { return diagnostic.name().data(); }
};

[[noreturn]] void refuse(Code code, std::vector<std::string> args = {});
[[noreturn]] void refuseKey(std::string_view key, Code code, std::vector<std::string> args = {});
[[noreturn]] void refuseLine(int line, Code code, std::vector<std::string> args = {});

/// Runs `work`, and names `key` in a refusal that names none.
template <class Work>
auto forKey(std::string_view key, const Work& work) {
    try {
        return work();
    } catch (Refusal& refusal) {
        if (refusal.diagnostic.key.empty()) refusal.diagnostic.key = key;
        throw;
    }
}

}  // namespace gyradius
