#include "app/text/diagnostics.h"

#include "app/text/names.h"
#include "app/topic_ui/topic_ui.h"

namespace gyradius {
namespace {

QString skippedText(const Diagnostic& diagnostic) {
    const std::string& what = diagnostic.args.at(0);
    const int count = qs(diagnostic.args.at(1)).toInt();
    if (what == "open") return Tr::tr("Skipped %n edge(s) on no closed outline.", nullptr, count);
    if (what == "inner") return Tr::tr("Skipped %n edge(s) dividing the area.", nullptr, count);
    if (what == "hidden") return Tr::tr("Skipped %n object(s) on hidden layers.", nullptr, count);
    if (what == "tilted") return Tr::tr("Skipped %n object(s) out of the drawing plane.", nullptr, count);
    if (what == "broken") return Tr::tr("Skipped %n dashed or dotted line(s).", nullptr, count);
    if (what == "annotation") return Tr::tr("Skipped %n object(s) on layers for annotation.", nullptr, count);
    if (what == "external")
        return Tr::tr("Skipped %n reference(s) to other files: %1.", nullptr, count).arg(qs(diagnostic.args.at(2)));
    if (what == "other-rows") return Tr::tr("Skipped %n row(s) of points that are not on the outline.", nullptr, count);
    if (what == "rows") return Tr::tr("Skipped %n row(s) of text or totals.", nullptr, count);
    return Tr::tr("Skipped %n object(s) of the type %1.", nullptr, count).arg(qs(what));
}

/// How to overrule a doubt, for those who do not have the import preview before them.
QString adviceOn(Code code) {
    switch (code) {
    case Code::DoubtSheet:
    case Code::DoubtPieces:
    case Code::DoubtSeparate:
    case Code::DoubtPartlyHatched:
    case Code::DoubtOnlyHatched:
    case Code::DoubtNotAHole:
    case Code::DoubtInlay:
    case Code::DoubtHole:
    case Code::DoubtTrimmed:
    case Code::DoubtBroken:
        return Tr::tr("To choose otherwise, click pieces in the import preview, or use --pick X,Y.");
    case Code::DoubtQuantity: return Tr::tr("It counts as a plain number in the file’s units.");
    case Code::DoubtLayers: return Tr::tr("To choose otherwise, tick layers in the import preview, or use --layers.");
    case Code::DoubtScale: return Tr::tr("To choose otherwise, set the scale in the import preview, or use --scale.");
    case Code::DoubtUnit: return Tr::tr("To choose otherwise, set it in the import preview, or use --file-unit.");
    default: return {};
    }
}

/// With %1 and %2 for the problem's arguments. It is one switch, so that the compiler finds a code without a message.
// NOLINTNEXTLINE(readability-function-size)
QString patternOf(Code code) {
    switch (code) {
    case Code::FormulaEmpty: return Tr::tr("Type a number or a formula.");
    case Code::FormulaSyntax:
        return Tr::tr("“%1” is not understood from “%2” on. Write * for times, and numbers as 2.5 or 2 1/2.");
    case Code::FormulaUnfinished: return Tr::tr("“%1” is unfinished.");
    case Code::FormulaTooLong: return Tr::tr("The formula is longer than the limit of %1 characters.");
    case Code::ArgumentCount: return Tr::tr("%1 has the wrong number of arguments.");
    case Code::UnknownName: return Tr::tr("There is no parameter “%1”.");
    case Code::UnknownFunction: return Tr::tr("There is no function “%1”. Write * for times.");
    case Code::BadParameterName:
        return Tr::tr("“%1” cannot name a parameter. Start with a letter, and avoid pi and the names of functions.");
    case Code::ParameterCycle: return Tr::tr("Parameters depend on each other in a cycle: %1.");
    case Code::NotFinite:
        return Tr::tr("“%1” has no finite value. It may divide by zero, or take the root of a negative number.");
    case Code::TooLarge: return Tr::tr("The number is too large. The limit is %1.");
    case Code::TooSmall: return Tr::tr("The number is too small. The limit is %1.");
    case Code::MissingKey: return Tr::tr("“%1” is missing.");
    case Code::MustBePositive: return Tr::tr("It must be greater than zero.");
    case Code::MustNotBeNegative: return Tr::tr("It must not be negative.");
    case Code::MustBeBelow: return Tr::tr("It must be less than %1 to fit.");
    case Code::MustBeAtMost: return Tr::tr("It must be at most %1.");
    case Code::MustBeAtLeast: return Tr::tr("It must be at least %1.");
    case Code::MustBeWhole: return Tr::tr("It must be a whole number.");
    case Code::EmptyRange: return Tr::tr("The range is empty. Its two ends must differ.");
    case Code::TooFewCorners: return Tr::tr("There are too few corners.");
    case Code::EnclosesNothing: return Tr::tr("The outline encloses no area, or crosses itself.");
    case Code::CrossesItself: return Tr::tr("The outline crosses itself.");
    case Code::CurveUndefined: return Tr::tr("The curve is undefined, infinite or broken near %1 = %2.");
    case Code::CurveTooWild: return Tr::tr("The formula changes too fast to be followed exactly.");
    case Code::CornerTooTight:
        return Tr::tr("That does not fit. The corner needs two straight edges that are long enough.");
    case Code::WallTooThick: return Tr::tr("Wall %1 is too thick for its length or its radius.");
    case Code::WallTurnsBack:
        return Tr::tr("Wall %1 runs back along the one before it. Draw a branch as a thin wall of its own.");
    case Code::ThicknessCount: return Tr::tr("Give one thickness, or one for each wall. Thicknesses: %1. Walls: %2.");
    case Code::AttachmentCycle: return Tr::tr("Parts are attached to each other in a cycle.");
    case Code::BadReference: return Tr::tr("It refers to a part or a point that does not exist.");
    case Code::ReferenceDimension: return Tr::tr("This dimension follows from others. Change one of those.");
    case Code::DimensionsDisagree: return Tr::tr("These dimensions cannot all hold, with their relations: %1.");
    case Code::RelationsDisagree: return Tr::tr("That cannot hold together with the relations and the formulas.");
    case Code::InsideOut: return Tr::tr("These dimensions would turn the outline inside out: %1.");
    case Code::SetByFormula: return Tr::tr("Formulas set this dimension. Change them, or their parameters.");
    case Code::HoldsAlready: return Tr::tr("That follows already from the other relations and dimensions.");
    case Code::TooManyConstraints:
        return Tr::tr("There are too many driving dimensions and relations. The limit is %1.");
    case Code::PointCount: return Tr::tr("It has %1 points, and takes %2.");
    case Code::AmbiguousProduct: return Tr::tr("“%1” can be read in two ways. Add brackets, or * for times.");
    case Code::WrongUnit:
    case Code::DoubtQuantity:
    case Code::WrongQuantity: return Tr::tr("“%1” has %2 where %3 is wanted.");
    case Code::UnitOrParameter:
        return Tr::tr("In “%1”, %2 is the parameter and not the unit. Write * before it, or spell the unit out.");
    case Code::CannotSolveFor:
        return Tr::tr("“%1” cannot be solved for %2. Solve it by hand, or choose the other variable.");
    case Code::NoCrossings:
        return Tr::tr("The crossings of the curves do not tell where the area ends. Draw a Region, which takes every "
                      "branch of each equation, or give the range.");
    case Code::CurvesCross:
        return Tr::tr("The curves of %1 cross within the range, and the area on both sides counts.");
    case Code::NotACurve: return Tr::tr("“%1” is no equation of a curve, such as y = 2x - 4 or x = 3.");
    case Code::CannotSolveCurve:
        return Tr::tr("“%1” cannot be solved for x or for y. Solve it by hand, and give each branch as an equation.");
    case Code::TooManyCurves: return Tr::tr("There are too many curves. A region may have %1.");
    case Code::PointOnCurve: return Tr::tr("The point lies on a curve. Choose one within the area.");
    case Code::PointNotEnclosed:
        return Tr::tr("The point lies in no closed area. Choose another, or add a curve that closes this one. The axes "
                      "count only if you give them, as y = 0 and x = 0.");
    case Code::PointNotEnclosedNearby:
        return Tr::tr(
            "The point lies in no closed area as far as the curves can be followed, which is for some 150 waves.");
    case Code::DoubtBranch:
        return Tr::tr(
            "Only the upper branch of “%1” is used, but another bounds the area too. A Region takes every branch.");
    case Code::ParameterInUse: return Tr::tr("The parameter “%1” is still in use.");
    case Code::Interrupted: return Tr::tr("Cancelled. Nothing was changed.");
    case Code::CannotWrite: return Tr::tr("The file cannot be written: %1. Any earlier version of it is unchanged.");
    case Code::OverlayOpen:
        return Tr::tr("Edges pass too near each other to be resolved, so there are no results. Make them meet, or move "
                      "them apart.");
    case Code::NoArea: return Tr::tr("No material is left, so there is no area.");
    case Code::CannotRead: return Tr::tr("The file cannot be read: %1.");
    case Code::FileTooLarge: return Tr::tr("The file is too large. The limit is %1 MB.");
    case Code::PictureTooLarge: return Tr::tr("The picture is too large. The limit is %1 megapixels.");
    case Code::FileEmpty: return Tr::tr("The file is empty.");
    case Code::NotText: return Tr::tr("This is not a text file.");
    case Code::JsonSyntax: return Tr::tr("This is not valid JSON near “%1”. Check the commas, quotes and brackets.");
    case Code::JsonCutShort:
        return Tr::tr("The file ends too early. It may have been cut short, or lack a closing bracket.");
    case Code::DuplicateKey: return Tr::tr("“%1” is given twice.");
    case Code::NotASection: return Tr::tr("This is not a section file: “format” must be “gyradius-section”.");
    case Code::NewerVersion:
        return Tr::tr(
            "The file has format version %1, and this program reads up to version %2. Update Gyradius to open it.");
    case Code::ExpectedNumber: return Tr::tr("A number or a formula is expected.");
    case Code::ExpectedText: return Tr::tr("Text in quotes is expected.");
    case Code::ExpectedFlag: return Tr::tr("true or false is expected, without quotes.");
    case Code::ExpectedList: return Tr::tr("A list in [ ] is expected.");
    case Code::ExpectedObject: return Tr::tr("An object in { } is expected.");
    case Code::ExpectedPoint: return Tr::tr("A point such as [10, 20] is expected.");
    case Code::ExpectedOneOf: return Tr::tr("“%1” is not one of: %2.");
    case Code::UnknownShape: return Tr::tr("“%1” is not a shape that can stand here.");
    case Code::TooManyParts: return Tr::tr("There are too many parts. The limit is %1.");
    case Code::TooManyEdges: return Tr::tr("There are too many edges. The limit is %1.");
    case Code::TooManyValues: return Tr::tr("The file holds more values than the limits allow.");
    case Code::TooDeep: return Tr::tr("The nesting is too deep, or refers to itself. The limit is %1 levels.");
    case Code::UnknownFileType:
        return Tr::tr("The file type “%1” is not known. Use .section, .dxf, .csv, .tsv, .txt, .dat or .wkt.");
    case Code::DwgFile: return Tr::tr("This is a DWG drawing. In your CAD program, save it as DXF and open that.");
    case Code::Workbook: return Tr::tr("This is a workbook or an archive. Save the table as CSV and open that.");
    case Code::DxfSyntax: return Tr::tr("This is not valid DXF: “%1” stands where a group code should.");
    case Code::DxfCutShort: return Tr::tr("The drawing ends too early. The file may have been cut short.");
    case Code::BadEntity: return Tr::tr("The %1 is incomplete or inconsistent.");
    case Code::MissingBlock: return Tr::tr("The block “%1” is not defined in the drawing.");
    case Code::NoClosedOutline:
        return Tr::tr(
            "The drawing has no closed outline, so there is no area. Gaps up to 0.5 % of its size are closed.");
    case Code::OnlyUnreadable:
        return Tr::tr(
            "The shape is stored as a %1, which cannot be read. In your CAD program, explode it into lines and arcs.");
    case Code::OnlyHidden:
        return Tr::tr("The only closed outlines are on layers that are off, frozen or not plotted: %1. Tick them in "
                      "the import preview, or name them with --layers.");
    case Code::OnlyExternal:
        return Tr::tr("The drawing only refers to other files: %1. Open those, or bind them in your CAD program.");
    case Code::NothingDrawn: return Tr::tr("The drawing has no lines, arcs or curves, so there is no area.");
    case Code::NoPieceThere: return Tr::tr("The picked point lies in no closed outline.");
    case Code::NotAnImport:
        return Tr::tr("A section file is read as it stands. --pick, --layers, --scale and --file-unit are for drawings "
                      "and tables.");
    case Code::BadWkt: return Tr::tr("This is not a WKT polygon near “%1”.");
    case Code::NotANumber: return Tr::tr("“%1” is not a number.");
    case Code::MissingCoordinate: return Tr::tr("A coordinate is missing.");
    case Code::AmbiguousNumber:
        return Tr::tr("“%1” is ambiguous: its mark may be a decimal mark or group thousands. Write the numbers without "
                      "grouping, or add a fourth decimal.");
    case Code::AmbiguousColumns:
        return Tr::tr("It is ambiguous which two columns are the coordinates. Head them x and y.");
    case Code::CellCount:
        return Tr::tr(
            "The row has %1 cells where %2 are expected. With decimal commas, separate the columns by semicolons.");
    case Code::NoCorners: return Tr::tr("No row holds two numbers, so there are no corners.");
    case Code::UnitAssumed: return Tr::tr("The file gives no unit, so millimetres are assumed.");
    case Code::GapClosed: return Tr::tr("Gaps in the outline were closed: %1, up to %2 wide.");
    case Code::Skipped:
    case Code::OfTopic: break;
    case Code::DoubtSheet: return Tr::tr("The outer rectangle was taken for the sheet’s border, and left out.");
    case Code::DoubtPieces: return Tr::tr("Outlines that look like other views or lettering were left out: %1.");
    case Code::DoubtSeparate: return Tr::tr("%1 separate outlines were taken together as one section.");
    case Code::DoubtPartlyHatched:
        return Tr::tr("An outline is only partly hatched, and all of it was taken as material.");
    case Code::DoubtOnlyHatched: return Tr::tr("Only what is hatched or filled was taken as material.");
    case Code::DoubtNotAHole: return Tr::tr("An outline within the section was taken as a mark, and cuts no hole.");
    case Code::DoubtInlay:
        return Tr::tr("Outlines on the layer “%1” were taken as another material within the section, and cut no holes. "
                      "The section counts as one material.");
    case Code::DoubtHole: return Tr::tr("An outline that may not be an edge was taken as a hole.");
    case Code::DoubtOpenOutline:
        return Tr::tr("An outline round the section is not closed, so what lies within it was taken as the material. "
                      "If those are its holes, close it in your CAD program.");
    case Code::DoubtTrimmed: return Tr::tr("Lines that overshoot their corners were trimmed to close an outline.");
    case Code::DoubtCrossed:
        return Tr::tr(
            "An outline that crosses itself was left out. If it belongs to the section, mend it in your CAD program.");
    case Code::DoubtWidth:
        return Tr::tr("A polyline’s width was taken for that of the pen, and not of a wall. If it is a wall, draw its "
                      "two faces.");
    case Code::DoubtLayers:
        return Tr::tr("Outlines within the section were left out, because their layers are named as annotation: %1.");
    case Code::DoubtBroken: return Tr::tr("Only dashed lines close an outline, so they were taken as edges.");
    case Code::DoubtPlane:
        return Tr::tr("The drawing does not lie in one plane, and was read in the plane that holds most of it. To be "
                      "sure, export the section’s face alone.");
    case Code::DoubtDamage:
        return Tr::tr(
            "Objects that are damaged or not defined were left out: %1. Compare the section with the drawing.");
    case Code::DoubtUnreadable:
        return Tr::tr("A %1 cannot be read, and was left out. If it is the section, explode it in your CAD program.");
    case Code::DoubtScale:
        return Tr::tr("The drawing’s dimensions show %1 times what is drawn, so it was scaled by that.");
    case Code::DoubtUnit:
        return Tr::tr("By its header the section would be %1 across, which is unusual. The unit was taken as %2.");
    case Code::DoubtBlock:
        return Tr::tr("Blocks of rows that do not continue the outline were left out: %1. If they belong to it, remove "
                      "the text between them.");
    case Code::DoubtJoined:
        return Tr::tr("The rows before and after this text were joined into one outline. If they are separate, remove "
                      "those that are not the section.");
    case Code::DoubtComma:
        return Tr::tr("“%1” can be read in two ways, and was taken as %2. If you meant thousands, leave the mark out.");
    case Code::NeedsArea: return Tr::tr("This needs an area, and there are only wires.");
    case Code::NotAnEquation: return Tr::tr("“%1” is not a condition. Write it as LEFT = RIGHT.");
    case Code::ConditionCount: return Tr::tr("Vary up to %1 parameters, and give as many conditions.");
    case Code::NoSolution: return Tr::tr("No solution was found, and nothing was changed.");

    case Code::NothingAsked: return Tr::tr("A problem needs a question. Choose what is to be found.");
    case Code::NotACondition: return Tr::tr("“%1” is no comparison, such as b > h.");
    case Code::UnusedParameter: return Tr::tr("Nothing uses the parameter %1, so varying it changes nothing.");
    case Code::TooFewVariants:
        return Tr::tr(
            "The ranges allow too few variants that keep the section’s contacts: %1. Widen them, or vary more sizes.");
    case Code::TooManyVariants: return Tr::tr("A problem set can have at most %1 variants.");
    case Code::GarbledName:
        return Tr::tr("A name reads as “%1”, because the list’s encoding is not known. Save the list as CSV UTF-8.");
    case Code::NoNames: return Tr::tr("The class list holds no names.");
    case Code::NoStudentColumn: return Tr::tr("The table needs a column headed “variant” or “name”.");
    case Code::NoAnswerColumn: return Tr::tr("The table has no column of answers. Head them %1.");
    case Code::MissingColumn: return Tr::tr("The table has no column headed “%1”.");
    case Code::UnknownStudent: return Tr::tr("“%1” is not on the class list.");
    case Code::AmbiguousStudent: return Tr::tr("“%1” is on the class list twice. Give the variant.");
    case Code::NoStudent: return Tr::tr("This row has neither a name nor a variant.");
    case Code::NeedsRoster: return Tr::tr("Give the variant, or the class list that the sheets were made from.");
    case Code::BadVariant: return Tr::tr("This problem has no variant “%1”.");
    case Code::OtherVariant: return Tr::tr("The class list gives this student variant %1.");
    case Code::RepeatedVariant: return Tr::tr("Line %1 has the same variant.");
    case Code::FitsOtherVariant: return Tr::tr("These answers fit variant %1 better than their own.");
    case Code::ListShifted:
        return Tr::tr("Rows whose answers fit another variant better than their own: %1. If the class list has changed "
                      "since the hand-out, mark with the list that the sheets were made from.");
    case Code::RightInOtherUnit: return Tr::tr("The number is right only in %1, and the sheet asks for %2.");
    case Code::HeadingUnit:
        return Tr::tr("“%1” in a heading is no unit of that result, so its numbers are read in %2.");
    case Code::DoubtHeading:
        return Tr::tr("“%1” was taken for a heading. If it is a student, put the heading “Name” above it.");
    case Code::SharedVariants:
        return Tr::tr("Some students share their numbers, since the ranges allow too few variants: %1.");
    case Code::ClaimedVariant: return Tr::tr("The student gave variant “%1”, and is marked on their own, %2.");
    case Code::Superseded: return Tr::tr("The earlier submission in line %1 does not count.");
    case Code::UnreadTime: return Tr::tr("“%1” cannot be read as a time, so the lower row counts as the later.");
    case Code::StudentsDisagree: return Tr::tr("The row points to two students: %1 and %2.");
    case Code::Namesakes:
        return Tr::tr("Several students are called “%1”, and the row has no ID or email to tell them apart.");
    case Code::MatchedDespite: return Tr::tr("“%1” is not what the class list has for this student.");
    case Code::NobodyNamed: return Tr::tr("The row has no name, ID or email.");
    case Code::NoIdentityColumn: return Tr::tr("No column says who answered. Head one “ID”, “Email” or “Name”.");
    case Code::UnknownQuestion: return Tr::tr("The assignment does not ask for “%1”. It asks for %2.");
    case Code::OverrideStale:
        return Tr::tr("A mark that you gave for the answer “%1” has lapsed, since the answer is now another.");
    case Code::NoVariantYet: return Tr::tr("“%1” is on the list but not in the assignment, and so has no mark.");
    case Code::NotAnAssignment: return Tr::tr("This is not a Gyradius assignment.");
    case Code::IsAnAssignment: return Tr::tr("This is an assignment, and not a section.");
    case Code::NoProblems: return Tr::tr("The assignment has no problems.");
    case Code::TooManyProblems: return Tr::tr("An assignment can have at most %1 problems.");
    case Code::NotHandedOut: return Tr::tr("The assignment has not been handed out, so nobody has a variant yet.");
    case Code::BadWorkbook:
        return Tr::tr("This is not an .xlsx workbook, or it is damaged. Save the table as CSV and open that.");
    case Code::WorkbookTooLarge:
        return Tr::tr("The workbook unpacks to more than %1 MB. Save its sheet as CSV and open that.");
    case Code::UnknownSize: return Tr::tr("There is no rolled section “%1”. The nearest are %2.");
    case Code::NoRolledPart: return Tr::tr("The section has no rolled part to replace.");
    case Code::NoSizeFits: return Tr::tr("No size of %1 meets the conditions, and nothing was changed.");
    case Code::UnknownResult: return Tr::tr("This section has no result “%1”.");
    case Code::PlaceAttached: return Tr::tr("“at” has no effect along an axis that has an attachment.");
    case Code::Buried:
        return Tr::tr("A later part of another material covers all of %1, whose material therefore counts for nothing. "
                      "To keep it, put it after that part in the list.");
    case Code::Overlap: return Tr::tr("%1 overlaps %2. The shared area counts once.");
    case Code::HoleOutside:
        return Tr::tr("The hole %1 reaches beyond the material or into another hole, and removes nothing there.");
    case Code::Disconnected: return Tr::tr("The section is in %1 separate pieces.");
    case Code::Hidden: return Tr::tr("%1 is hidden, and left out of the results.");
    case Code::UnknownKey: return Tr::tr("The key “%1” is not known. It is kept, but has no effect.");
    }
    return {};
}

QString patternOf(const Diagnostic& diagnostic) {
    return diagnostic.code == Code::OfTopic ? textOf(diagnostic.word) : patternOf(diagnostic.code);
}

/// Whether the parts are the sentence's subject rather than its place.
bool speaksOfParts(const Diagnostic& diagnostic) {
    return diagnostic.args.empty() && patternOf(diagnostic).contains("%1");
}

QString capitalised(QString text) {
    return text.isEmpty() ? text : text.replace(0, 1, text[0].toUpper());
}

QStringList argumentsOf(const Diagnostic& diagnostic) {
    QStringList arguments;
    if (speaksOfParts(diagnostic)) {
        for (std::size_t i = 0; i < diagnostic.parts.size() && i < 5; ++i)
            arguments += i < 4 ? partPhrase(diagnostic.parts[i]) : "…";
        return diagnostic.code == Code::Overlap ? arguments : QStringList{arguments.join(", ")};
    }
    for (std::size_t i = 0; i < diagnostic.dimensions.size() && i < 9; ++i) {
        const QString value = editText(qs(diagnostic.args.at(i)).toDouble());
        arguments += i == 8                   ? "…"
                     : diagnostic.key.empty() ? value
                                              : Tr::tr("%1 (no. %2)").arg(value).arg(diagnostic.dimensions[i] + 1);
    }
    if (!arguments.isEmpty()) return {arguments.join("; ")};
    const bool numeric = diagnostic.code == Code::MustBeBelow || diagnostic.code == Code::MustBeAtMost ||
                         diagnostic.code == Code::MustBeAtLeast || diagnostic.code == Code::GapClosed ||
                         diagnostic.code == Code::CurveUndefined || diagnostic.code == Code::DoubtScale;
    if (diagnostic.code == Code::DoubtComma)
        return {qs(diagnostic.args.at(0)), editText(qs(diagnostic.args.at(1)).toDouble())};
    for (const std::string& argument : diagnostic.args) {
        bool isNumber = false;
        const double value = qs(argument).toDouble(&isNumber);
        arguments += numeric && isNumber         ? editText(value)
                     : qs(argument).size() > 120 ? qs(argument).left(120) + "…"
                                                 : qs(argument);
    }
    return arguments;
}

}  // namespace

QString sentenceOf(const Diagnostic& diagnostic) {
    if (diagnostic.code == Code::Skipped) return skippedText(diagnostic);
    QString text = patternOf(diagnostic);
    const QStringList arguments = argumentsOf(diagnostic);
    // In one pass, so that a % in the user's text is left alone.
    if (text.contains("%3"))
        text = text.arg(arguments.value(0), quantityName(diagnostic.args.at(1)), quantityName(diagnostic.args.at(2)));
    else if (text.contains("%2")) text = text.arg(arguments.value(0), arguments.value(1));
    else if (text.contains("%1")) text = text.arg(arguments.value(0));
    return speaksOfParts(diagnostic) ? capitalised(text) : text;
}

QString causeOf(const Diagnostic& diagnostic) {
    QString text = sentenceOf(diagnostic);
    if (const std::optional<Point> where = diagnostic.where)
        text += " " + Tr::tr("Look near (%1; %2).").arg(formatLength(where->x), formatLength(where->y));
    const QString advice = adviceOn(diagnostic.code);
    return advice.isEmpty() ? text : text + " " + advice;
}

QString describeBriefly(const Diagnostic& diagnostic) {
    const Shape* shape = diagnostic.parts.empty() ? nullptr : findShape(diagnostic.parts.front().shape);
    return (shape != nullptr && shape->key(diagnostic.key) != nullptr ? keyName(*shape, diagnostic.key) + ": "
                                                                      : QString()) +
           causeOf(diagnostic);
}

QString describe(const Diagnostic& diagnostic) {
    QStringList place;
    if (diagnostic.line > 0) place += Tr::tr("line %1").arg(diagnostic.line);
    if (!diagnostic.parts.empty() && !speaksOfParts(diagnostic)) place += partPhrase(diagnostic.parts.front());
    // A topic's own words say which question they are about.
    const bool keyed = !diagnostic.key.empty() &&
                       (diagnostic.code != Code::OfTopic || (!diagnostic.parts.empty() && !speaksOfParts(diagnostic)));
    if (keyed) place += Tr::tr("key %1").arg(qs(diagnostic.key).left(120));
    return place.isEmpty() ? causeOf(diagnostic) : capitalised(place.join(", ")) + ": " + causeOf(diagnostic);
}

}  // namespace gyradius
