#include "app/cli/call.h"

#include "app/problems/problem_set.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"
#include "core/files/files.h"
#include "core/formula/reading.h"
#include "core/formula/typed_marks.h"

#include <QCommandLineParser>
#include <QDir>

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
        {"mark", {"json", "csv", "spreadsheet", "roster", "seed", "find"}},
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
        return typedValue(Value::parse(text.toStdString()), {}, option == "scale" ? units::none : units::length);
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
    if (call.files.size() > 1 && call.verb != "props" && call.verb != "report")
        throw WrongCall{Tr::tr("%1 takes one file.").arg(call.verb)};
    if (call.letters && call.csv)
        throw WrongCall{Tr::tr("A CSV table holds no formulas. Use --letters with --json, or alone.")};
    if (call.json && call.csv) throw WrongCall{Tr::tr("Choose --json or --csv, not both.")};
    if ((call.verb == "report" || call.verb == "export" || call.verb == "problems") && call.output.isEmpty())
        throw WrongCall{Tr::tr("Name the output with -o.")};
    const QString suffix = QFileInfo(call.output).suffix().toLower();
    const QStringList formats = call.verb == "export" ? exportExtensions() : problemSetExtensions();
    if ((call.verb == "export" || call.verb == "problems") && !formats.contains(suffix))
        throw WrongCall{"-o: " +
                        causeOf({Code::ExpectedOneOf, {suffix.toStdString(), formats.join(", ").toStdString()}})};
    if (call.verb == "problems" && call.count.has_value() != call.roster.isEmpty())
        throw WrongCall{Tr::tr("Give either --count or --roster.")};
    if (!call.family.empty() && (!call.varied.empty() || call.conditions.empty()))
        throw WrongCall{Tr::tr("--lightest takes --until, and no --vary.")};
    if (call.verb == "solve" && call.family.empty() &&
        (call.varied.empty() || call.varied.size() > 4 || call.varied.size() != call.conditions.size()))
        throw WrongCall{causeOf({Code::ConditionCount, {"4"}})};
}

}  // namespace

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
    for (const char* name : {"unit", "set", "lang", "paper", "vary", "until", "pick", "layers", "scale", "file-unit",
                             "find", "symbols", "count", "seed", "roster", "lightest", "sizes"})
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
                     {call.verb.toStdString(), "props, report, steps, export, check, solve, problems, mark"}})};
    readOptions(parser, call);
    if (call.verb == "check") {
        if (words.size() != 2) throw WrongCall{Tr::tr("check takes a file and KEY=VALUE.")};
        std::tie(call.key, call.answer) = assignment(words.takeLast());
    }
    if (call.verb == "mark") {
        if (words.size() != 2) throw WrongCall{Tr::tr("mark takes a file and a table of answers.")};
        call.answers = words.takeLast();
    }
    call.files = expanded(words);
    // The reports of a folder go into a folder, even if it holds one file.
    if (call.verb == "report" && !call.output.isEmpty() && (call.files != words || call.files.size() > 1) &&
        !call.output.endsWith('/'))
        call.output += '/';
    checkCall(call);
    return call;
}

QString usage() {
    const std::array<std::pair<const char*, QString>, 9> verbs{{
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
    }};
    QString text;
    for (const auto& [form, meaning] : verbs) text += QString("gyradius-cli ") + form + "\n    " + meaning + "\n";
    return text + "\n" +
           Tr::tr("Every command takes %1.").arg("--set NAME=VALUE, --unit mm|cm|m|in|ft, --lang en|es|de") + "\n" +
           Tr::tr("FILE is a .section file, a .dxf drawing, a table of corners (.csv, .tsv, .txt, .dat, .wkt) or a "
                  "folder of them.") +
           "\n" +
           Tr::tr("A drawing or a table is read as these say: %1.")
               .arg("--pick X,Y, --layers A,B, --scale F, --file-unit U") +
           "\n";
}

}  // namespace gyradius::cli
