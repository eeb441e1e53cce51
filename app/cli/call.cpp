#include "app/cli/call.h"

#include "app/problems/problem_set.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"
#include "core/files/files.h"
#include "core/formula/reading.h"
#include "core/formula/typed_marks.h"

#include "core/problems/assignment_file.h"
#include <QCommandLineParser>
#include <QDir>
#include <QFile>

namespace gyradius::cli {
namespace {

const QHash<QString, QStringList>& optionsOfVerbs() {
    static const QHash<QString, QStringList> options{
        {"props", {"json", "csv", "spreadsheet", "unit", "letters"}},
        {"report", {"o", "output", "paper", "unit", "find", "sheet", "letters", "symbols"}},
        {"steps", {"json", "unit", "find", "letters", "symbols"}},
        {"export", {"o", "output", "paper", "unit", "find", "sheet", "letters", "symbols"}},
        {"check", {"json", "unit"}},
        {"problems",
         {"o", "output", "count", "roster", "seed", "solutions", "paper", "find", "symbols", "spreadsheet"}},
        {"assign", {"o", "output", "count", "roster", "seed", "find", "symbols", "title", "points"}},
        {"mark",
         {"json", "csv", "spreadsheet", "roster", "seed", "find", "column", "match", "gradebook", "o", "output",
          "feedback", "paper"}},
        {"solve", {"vary", "until", "lightest", "sizes", "json", "csv", "spreadsheet", "unit", "letters"}}};
    return options;
}

QString choice(const QCommandLineParser& parser, const QString& option, const QStringList& choices) {
    QString value = parser.value(option).toLower();
    if (parser.isSet(option) && !choices.contains(value))
        throw WrongCall{"--" + option + ": " +
                        causeOf({Code::ExpectedOneOf, {value.toStdString(), choices.join(", ").toStdString()}})};
    return value;
}

std::pair<std::string, std::string> assignment(const QString& text) {
    const qsizetype equals = text.indexOf('=');
    if (equals < 1) throw WrongCall{Tr::tr("“%1” must have the form NAME=VALUE.").arg(text)};
    return {text.left(equals).trimmed().toStdString(), text.mid(equals + 1).toStdString()};
}

/// Not by QDir, which leaves out the names that are not UTF-8.
QStringList filesIn(const QString& folder) {
    QStringList files;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(pathOf(folder), error), end; !error && entry != end;
         entry.increment(error)) {
        const QString name = textOfPath(entry->path().filename());
        const auto isNamed = [&](std::string_view extension) {
            return name.endsWith(qs(extension), Qt::CaseInsensitive);
        };
        std::error_code unreadable;  // Such a file is listed, so that it is reported.
        if (!name.startsWith('.') && std::ranges::any_of(readableExtensions, isNamed) &&
            !entry->is_directory(unreadable))
            files += folder + (folder.endsWith('/') ? "" : "/") + name;
    }
    files.sort();
    return files;
}

QStringList expanded(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        const QStringList inside = filesIn(path);
        files += inside.isEmpty() ? QStringList{path} : inside;
    }
    return files;
}

double numberOf(const QString& option, const QString& text) {
    try {
        return typedValue(Value::parse(text.toStdString()), {}, option != "pick" ? units::none : units::length);
    } catch (const Refusal& refusal) {
        throw WrongCall{"--" + option + ": " + causeOf(refusal.diagnostic)};
    }
}

std::optional<std::uint64_t> wholeNumberOf(const QCommandLineParser& parser, const QString& option,
                                           std::uint64_t least) {
    if (!parser.isSet(option)) return std::nullopt;
    bool whole = false;
    const std::uint64_t number = parser.value(option).toULongLong(&whole);
    if (!whole || number < least)
        throw WrongCall{"--" + option + ": " + causeOf({Code::MustBeWhole}) + " " +
                        causeOf({Code::MustBeAtLeast, {std::to_string(least)}})};
    return number;
}

ImportOptions importOptionsOf(const QCommandLineParser& parser) {
    ImportOptions options{.unit = unitNamed(choice(parser, "file-unit", {"mm", "cm", "m", "in", "ft"}).toStdString())};
    if (parser.isSet("scale")) options.scale = numberOf("scale", parser.value("scale"));
    if (options.scale && *options.scale <= 0) throw WrongCall{"--scale: " + causeOf({Code::MustBePositive})};
    if (parser.isSet("layers")) options.layers.emplace();
    for (const QString& name : parser.values("layers").join(',').split(',', Qt::SkipEmptyParts))
        options.layers->insert(name.trimmed().toStdString());
    for (const QString& text : parser.values("pick")) {
        const QStringList coordinates = text.split(',');
        if (coordinates.size() != 2) throw WrongCall{Tr::tr("--pick takes a point as X,Y, with decimal points.")};
        options.picks.push_back({numberOf("pick", coordinates[0]), numberOf("pick", coordinates[1])});
    }
    return options;
}

void readCoursework(const QCommandLineParser& parser, Call& call) {
    call.title = parser.value("title");
    call.gradebook = parser.value("gradebook");
    call.feedback = parser.value("feedback");
    for (const QString& text : parser.values("points").join(',').split(',', Qt::SkipEmptyParts)) {
        call.points.push_back(numberOf("points", text));
        if (call.points.back() < 0) throw WrongCall{"--points: " + causeOf({Code::MustNotBeNegative})};
    }
    for (const QString& text : parser.values("column")) {
        // A heading may hold an equals sign itself.
        const qsizetype equals = text.lastIndexOf('=');
        if (equals < 1) throw WrongCall{Tr::tr("“%1” must have the form HEADING=N:KEY.").arg(text)};
        call.columns.emplace_back(text.left(equals).simplified().toStdString(),
                                  text.mid(equals + 1).trimmed().toStdString());
    }
    for (const QString& text : parser.values("match")) call.matches.push_back(assignment(text));
}

bool isAssignment(const QString& path) {
    QFile file(pathOf(path));
    return path.endsWith(qs(assignmentExtension), Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
            isAssignmentFile(file.read(1024).toStdString()));
}

void checkCoursework(const Call& call) {
    const bool frozen = call.isOfAssignment;
    if ((call.verb == "problems" || call.verb == "assign") && !frozen &&
        call.count.has_value() != call.roster.isEmpty())
        throw WrongCall{Tr::tr("Give either --count or --roster.")};
    if (call.verb == "assign") {
        if (call.files.size() > 1 && std::ranges::any_of(call.files, isAssignment))
            throw WrongCall{Tr::tr("No problem can be added to an assignment. Give it alone, or give only sections.")};
        if (!call.output.endsWith(qs(assignmentExtension), Qt::CaseInsensitive))
            throw WrongCall{
                "-o: " + causeOf({Code::ExpectedOneOf, {QFileInfo(call.output).suffix().toStdString(), "assignment"}})};
    }
    if (call.verb != "mark") return;
    if (!frozen && call.answers.isEmpty()) throw WrongCall{Tr::tr("mark takes a file and a table of answers.")};
    if (!frozen && !(call.columns.empty() && call.matches.empty() && call.gradebook.isEmpty() &&
                     call.feedback.isEmpty() && call.output.isEmpty()))
        throw WrongCall{Tr::tr("%1 are for an assignment. Make one with assign.")
                            .arg("--column, --match, --gradebook, -o, --feedback")};
    if (call.gradebook.isEmpty() != call.output.isEmpty()) throw WrongCall{Tr::tr("Give --gradebook and -o together.")};
    if (call.output.endsWith(".xlsx", Qt::CaseInsensitive))
        throw WrongCall{"-o: " + causeOf({Code::ExpectedOneOf, {"xlsx", "csv"}})};
}

void readOptions(const QCommandLineParser& parser, Call& call) {
    for (const QString& name : parser.optionNames()) {
        if (!QStringList{"set", "lang", "pick", "layers", "scale", "file-unit"}.contains(name) &&
            !optionsOfVerbs()[call.verb].contains(name))
            throw WrongCall{Tr::tr("%1 does not take the option --%2.").arg(call.verb, name)};
    }
    call.json = parser.isSet("json");
    call.spreadsheet = parser.isSet("spreadsheet");
    call.csv = parser.isSet("csv") || call.spreadsheet;
    call.letters = parser.isSet("letters");
    call.sheet = parser.isSet("sheet");
    call.european = choice(parser, "symbols", {"american", "european"}) == "european";
    for (const QString& key : parser.values("find").join(',').split(',', Qt::SkipEmptyParts))
        call.find.push_back(key.trimmed().toStdString());
    call.solutions = parser.isSet("solutions");
    call.count = wholeNumberOf(parser, "count", 1);
    call.seed = wholeNumberOf(parser, "seed", 0);
    call.roster = parser.value("roster");
    call.import = importOptionsOf(parser);
    readCoursework(parser, call);
    call.output = parser.value("output");
    call.language = choice(parser, "lang", languageCodes());
    call.unit = unitNamed(choice(parser, "unit", {"mm", "cm", "m", "in", "ft"}).toStdString());
    call.paper = choice(parser, "paper", {"a4", "letter"}) == "letter" ? QPageSize::Letter : QPageSize::A4;
    for (const QString& text : parser.values("set")) {
        const auto [name, value] = assignment(text);
        try {
            call.settings.emplace_back(name, Value::parse(withDecimalPoints(value)));
            if (const std::optional<Diagnostic> doubt = doubtOverSetting(value)) call.doubts.push_back(*doubt);
        } catch (const Refusal& refusal) {
            throw WrongCall{"--set: " + causeOf(refusal.diagnostic)};
        }
    }
    for (const QString& name : parser.values("vary").join(',').split(',', Qt::SkipEmptyParts))
        call.varied.push_back(name.trimmed().toStdString());
    call.family = parser.value("lightest").toStdString();
    call.sizes = parser.value("sizes");
    for (const QString& condition : parser.values("until")) {
        if (call.family.empty() && condition.count('=') != 1)
            throw WrongCall{causeOf({Code::NotAnEquation, {condition.toStdString()}})};
        call.conditions.push_back(condition.toStdString());
    }
}

void checkCall(const Call& call) {
    if (call.files.isEmpty()) throw WrongCall{Tr::tr("No file is given.")};
    if (call.files.size() > 1 && call.verb != "props" && call.verb != "report" && call.verb != "assign")
        throw WrongCall{Tr::tr("%1 takes one file.").arg(call.verb)};
    if (call.letters && call.csv)
        throw WrongCall{Tr::tr("A CSV table holds no formulas. Use --letters with --json, or alone.")};
    if (call.json && call.csv) throw WrongCall{Tr::tr("Choose --json or --csv, not both.")};
    if ((call.verb == "report" || call.verb == "export" || call.verb == "problems" || call.verb == "assign") &&
        call.output.isEmpty())
        throw WrongCall{Tr::tr("Name the output with -o.")};
    const QString suffix = QFileInfo(call.output).suffix().toLower();
    const QStringList formats = call.verb == "export" ? exportExtensions() : problemSetExtensions();
    if ((call.verb == "export" || (call.verb == "problems" && !namesFolder(call.output))) && !formats.contains(suffix))
        throw WrongCall{"-o: " +
                        causeOf({Code::ExpectedOneOf, {suffix.toStdString(), formats.join(", ").toStdString()}})};
    checkCoursework(call);
    if (!call.family.empty() && (!call.varied.empty() || call.conditions.empty()))
        throw WrongCall{Tr::tr("--lightest takes --until, and no --vary.")};
    if (call.verb == "solve" && call.family.empty() &&
        (call.varied.empty() || call.varied.size() > 4 || call.varied.size() != call.conditions.size()))
        throw WrongCall{causeOf({Code::ConditionCount, {"4"}})};
}

}  // namespace

bool namesFolder(const QString& path) {
    return path.endsWith('/') || QFileInfo(path).isDir();
}

Call parseCall(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption("json"),
                       QCommandLineOption("csv"),
                       QCommandLineOption("letters"),
                       QCommandLineOption("sheet"),
                       QCommandLineOption("solutions"),
                       QCommandLineOption("spreadsheet"),
                       QCommandLineOption(QStringList{"h", "help"}),
                       QCommandLineOption("version"),
                       {{"o", "output"}, {}, "path"}});
    for (const char* name : {"unit",  "set",       "lang",   "paper",   "vary",  "until",     "pick",    "layers",
                             "scale", "file-unit", "find",   "symbols", "count", "seed",      "roster",  "lightest",
                             "sizes", "title",     "points", "column",  "match", "gradebook", "feedback"})
        parser.addOption({name, {}, "value"});
    if (!parser.parse(arguments)) throw WrongCall{parser.errorText()};
    QStringList words = parser.positionalArguments();
    if (parser.isSet("version")) return {"version"};
    if (parser.isSet("help") || words.value(0) == "help") return {"help"};
    if (words.isEmpty()) throw WrongCall{Tr::tr("No command is given.")};
    Call call{words.takeFirst()};
    if (!optionsOfVerbs().contains(call.verb))
        throw WrongCall{
            causeOf({Code::ExpectedOneOf,
                     {call.verb.toStdString(), "props, report, steps, export, check, solve, assign, problems, mark"}})};
    readOptions(parser, call);
    if (call.verb == "check") {
        if (words.size() != 2) throw WrongCall{Tr::tr("check takes a file and KEY=VALUE.")};
        std::tie(call.key, call.answer) = assignment(words.takeLast());
    }
    if (call.verb == "mark") {
        if (words.size() > 2) throw WrongCall{Tr::tr("mark takes a file and a table of answers.")};
        if (words.size() == 2) call.answers = words.takeLast();
    }
    call.files = expanded(words);
    call.isOfAssignment = QStringList{"assign", "problems", "mark"}.contains(call.verb) && call.files.size() == 1 &&
                          isAssignment(call.files[0]);
    // The reports of a folder go into a folder, even if it holds one file.
    if (call.verb == "report" && !call.output.isEmpty() && (call.files != words || call.files.size() > 1) &&
        !call.output.endsWith('/'))
        call.output += '/';
    checkCall(call);
    return call;
}

QString usage() {
    const std::array<std::pair<const char*, QString>, 12> verbs{{
        {"props FILE... [--json | --csv | --spreadsheet] [--letters]", Tr::tr("Prints the results.")},
        {"report FILE... -o OUT [--find KEY,...] [--sheet] [--letters] [--paper a4|letter]",
         Tr::tr("Writes the PDF report. OUT is a folder for several files.")},
        {"steps FILE [--find KEY,...] [--letters] [--json]", Tr::tr("Prints the working.")},
        {"export FILE -o OUT", Tr::tr("Writes .section, .dxf, .svg, .png, .csv or .tex, by the extension.")},
        {"check FILE KEY=VALUE [--json]", Tr::tr("Checks a hand result, and looks for the slip behind a wrong one.")},
        {"solve FILE --vary A[,B...] --until 'LEFT=RIGHT'... [--json]",
         Tr::tr("Finds parameters that meet the conditions.")},
        {"solve FILE --lightest FAMILY [--sizes TABLE] --until 'LEFT>=RIGHT'... [--json]",
         Tr::tr("Finds the lightest rolled section that meets the conditions.")},
        {"problems FILE (--count N | --roster LIST) [--seed S] [--solutions] -o OUT",
         Tr::tr("Writes a problem set: sheets as .pdf, the key as .csv, Moodle’s .xml or a .zip for Canvas.")},
        {"mark FILE ANSWERS [--seed S] [--roster LIST] [--json | --csv]", Tr::tr("Marks a table of answers.")},
        {"assign FILE... (--roster LIST | --count N) [--seed S] [--title T] [--points P,...] -o SET.assignment",
         Tr::tr("Freezes the problems, and who has which variant. Given an assignment, adds the list’s newcomers.")},
        {"problems SET.assignment [--solutions] -o OUT",
         Tr::tr("Writes the same for an assignment. A folder as OUT gets a PDF for each student.")},
        {"mark SET.assignment ANSWERS [--column 'HEADING=N:KEY']... [--match LINE=ID]... [--gradebook LIST -o OUT] "
         "[--feedback DIR] [--json | --csv]",
         Tr::tr("Marks a form’s export, and writes the gradebook and a PDF for each student.")},
    }};
    QString text;
    for (const auto& [form, meaning] : verbs) text += QString("gyradius-cli ") + form + "\n    " + meaning + "\n";
    return text + "\n" + Tr::tr("Every command takes %1.").arg("--set NAME=VALUE, --lang en|es|de") + "\n" +
           Tr::tr("Only %1 take %2.").arg("props, report, steps, export, check, solve", "--unit mm|cm|m|in|ft") + "\n" +
           Tr::tr("FILE is a .section file, a .dxf drawing, a table of corners (.csv, .tsv, .txt, .dat, .wkt) or a "
                  "folder of them.") +
           "\n" +
           Tr::tr("A drawing or a table is read as these say: %1.")
               .arg("--pick X,Y, --layers A,B, --scale F, --file-unit U") +
           "\n";
}

}  // namespace gyradius::cli
