#include "app/cli/commands.h"

#include "app/cli/call.h"
#include "app/cli/output.h"
#include "app/cli/steps_output.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"
#include "app/text/solution_text.h"
#include "app/text/steps_text.h"
#include "app/text/verdict_text.h"
#include "core/edits/rolled_edits.h"
#include "core/edits/settle.h"
#include "core/edits/values.h"
#include "core/files/files.h"
#include "core/files/tables/size_table.h"
#include "core/results/question.h"
#include "core/sizing/lightest.h"
#include "core/sizing/sizing.h"

#include "app/cli/coursework.h"
#include <QDir>
#include <QLocale>
#include <QSet>
#include <QTextStream>

namespace gyradius::cli {
namespace {

/// With fewer files than this, a count would only be noise.
constexpr qsizetype progressFrom = 10;

class Command {
public:
    Command(const Call& call, QTextStream& out, QTextStream& errors) : call_(call), out_(out), errors_(errors) {}

    ExitStatus run() {
        ExitStatus status = Success;
        for (qsizetype i = 0; i < call_.files.size(); ++i) {
            const QString file = shownPath(call_.files[i]);
            if (call_.files.size() >= progressFrom)
                errors_ << '[' << i + 1 << '/' << call_.files.size() << "] " << file << Qt::endl;
            culprit_ = file;
            const QString error = attempt([&] {
                if (call_.isOfAssignment) return coursework_.takeAssignment(call_.files[i]);
                process(file, loadFile(pathOf(call_.files[i]), call_.import));
                if (call_.verb == "assign" && i + 1 == call_.files.size() && status == Success)
                    coursework_.assignSections();
            });
            if (error.isEmpty()) continue;
            errors_ << culprit_ << ": " << error << Qt::endl;
            outcomes_.push_back({.file = file, .error = error});
            status = Refused;
        }
        if (call_.csv && call_.verb != "mark") out_ << asCsv(outcomes_, tableStyle());
        return status;
    }

private:
    /// Returns the error, if there is one.
    static QString attempt(const std::function<void()>& work) {
        try {
            work();
            return {};
        } catch (const Refusal& refusal) {
            return describe(refusal.diagnostic);
        } catch (const std::bad_alloc&) {
            return Tr::tr("There is not enough memory.");
        }
    }

    void process(const QString& file, Loaded loaded) {
        loaded.warnings.insert(loaded.warnings.begin(), call_.doubts.begin(), call_.doubts.end());
        Document& document = loaded.document;
        std::vector<Parameter> settings;
        for (const auto& [name, value] : call_.settings) settings.push_back({name, value});
        if (!settings.empty()) {
            const Document before = std::exchange(document, withParameters(document, settings));
            refuseNewMisfits(document, before, scopeOf(before));
        }
        if (!call_.family.empty()) takeLightest(file, document);
        else if (call_.verb == "solve") document = solved(document, call_.varied, call_.conditions);
        if (!call_.find.empty()) document.questions.put(Find{call_.find});
        if (call_.verb == "assign" || call_.verb == "problems" || call_.verb == "mark") {
            for (const Diagnostic& warning : loaded.warnings)
                errors_ << file << ": " << qs(warning.name()) << ": " << describe(warning) << Qt::endl;
            return coursework_.takeSection(file, document);
        }
        const bool writes = !call_.output.isEmpty();
        const bool steps = call_.verb == "steps";
        Results results = evaluate(document, writes || steps ? Scrutiny::AsAsked : Scrutiny::Full);
        requireComplete(results);
        for (const std::string& key : call_.find) {
            if (resultsNamed({key}, rowsOf(results)).empty()) refuse(Code::UnknownResult, {key});
        }
        results.warnings.insert(results.warnings.begin(), loaded.warnings.begin(), loaded.warnings.end());
        if (writes || steps || call_.verb == "check") {
            for (const Diagnostic& warning : results.warnings)
                errors_ << file << ": " << qs(warning.name()) << ": " << describe(warning) << Qt::endl;
        }
        if (writes) write(file, document, results);
        else if (call_.verb == "check") check(file, document, results);
        else if (steps)
            out_ << (call_.json ? stepsAsJson(file, document, results, display())
                                : stepsAsText(document, results, withConventions(display(), document)));
        else print(file, document, results);
    }

    std::string bytesOf(const QString& path) {
        culprit_ = shownPath(path);
        return readBytes(pathOf(path));
    }

    /// For the first rolled part, and all of its size.
    void takeLightest(const QString& file, Document& document) {
        const auto first =
            std::ranges::find_if(document.parts, [](const Part& part) { return static_cast<bool>(part.rolled); });
        if (first == document.parts.end()) refuse(Code::NoRolledPart);
        const std::vector<RolledSize> table =
            call_.sizes.isEmpty() ? standardSizes() : withStandardSizes(readSizeTable(bytesOf(call_.sizes)));
        culprit_ = file;
        std::vector<Comparison> conditions;
        for (const std::string& text : call_.conditions) conditions.push_back(Comparison::parse(text));
        const std::vector<PartId> ids = partsSizedLike(document, first->id);
        const RolledSize size = lightestSize(document, ids, table, call_.family, conditions);
        const Document before = document;
        const Layout layout = layOut(before);
        setRolledSize(document, layout, ids, size);
        settle(document, before, layout);
        document.questions.put(sizingFor(size, table, conditions));
        size_ = qs(size.name);
    }

    TableStyle tableStyle() const { return call_.spreadsheet ? TableStyle::spreadsheet() : TableStyle{}; }

    Display display() const { return {.unit = call_.unit, .european = call_.european, .inLetters = call_.letters}; }

    void print(const QString& file, const Document& document, const Results& results) {
        Outcome outcome{file,
                        qs(document.title),
                        call_.unit.value_or(document.unit),
                        rowsOf(results),
                        results.layout.scope.names,
                        results.warnings,
                        document.forceUnit};
        outcome.measured = results.layout.scope.measured;
        outcome.fileUnit = document.unit;
        for (Row& row : outcome.rows) row.value = convert(row.value, row.units(), document.unit, outcome.unit);
        outcome.size = size_;
        if (call_.letters) outcome.letters = resultsInLetters(document, results, {}, call_.unit);
        if (call_.csv) outcomes_.push_back(std::move(outcome));
        else out_ << (call_.json ? asJson(outcome) : asTable(outcome)) << Qt::flush;
    }

    void check(const QString& file, const Document& document, const Results& results) {
        const Declaration* declared = declarationOf(call_.key);
        if (declared == nullptr) refuse(Code::UnknownResult, {call_.key});
        // A problem's conventions hold, but --unit says what was typed.
        const Display shown = withConventions(display(), document);
        const Unit lengths = (call_.unit || !declared->units.dimension().isPowerOfLength() ? call_.unit : shown.unit)
                                 .value_or(document.unit);
        const units::NamedUnit unit = units::heldIn(declared->units, {lengths, document.forceUnit});
        const Answer answer = readAnswer(call_.answer, call_.key, document, results,
                                         {.unit = unit,
                                          .productSign = shown.productSign,
                                          .decimalMark = QLocale().decimalPoint().front().toLatin1()});
        Marking marking{*findRow(rowsOf(results), call_.key), answer,
                        checkAnswer(document, results, call_.key, answer)};
        marking.exact.value = declared->signIn(notationOf(shown)) *
                                  convert(marking.exact.value, marking.exact.units(), document.unit, lengths) +
                              0.0;
        for (const Mistake& mistake : marking.verdict.mistakes)
            marking.messages += describe(mistake, results, display());
        out_ << (call_.json ? asJson(file, marking) : asText(marking));
    }

    /// Two submissions of the same name must not share a report.
    QString reportPath(const QString& file) {
        if (!namesFolder(call_.output)) return call_.output;
        QDir().mkpath(call_.output);
        const QString base = QFileInfo(file).completeBaseName();
        QString name = base;
        for (int n = 2; usedNames_.contains(name.toLower()); ++n) name = base + "-" + QString::number(n);
        usedNames_ += name.toLower();
        return QDir(call_.output).filePath(name + ".pdf");
    }

    void write(const QString& file, const Document& document, const Results& results) {
        ReportOptions options{call_.paper, withConventions(display(), document)};
        options.fallbackTitle = QFileInfo(file).completeBaseName();
        options.sheet = call_.sheet;
        culprit_ = call_.verb == "report" ? reportPath(file) : call_.output;
        if (QFileInfo::exists(culprit_) && QFileInfo(culprit_) == QFileInfo(file) &&
            !(call_.verb == "export" && file.endsWith(".section")))
            refuse(Code::CannotWrite, {Tr::tr("it is the input file").toStdString()});
        if (call_.verb == "report") writeFile(culprit_, reportPdf(document, results, options));
        else exportFile(culprit_, document, results, options);
    }

    const Call& call_;
    QTextStream& out_;
    QTextStream& errors_;
    QString culprit_;  ///< The file that an error is about.
    QString size_;     ///< The rolled size that was found.
    std::vector<Outcome> outcomes_;
    QSet<QString> usedNames_;
    Coursework coursework_{call_, out_, errors_, culprit_};
};

}  // namespace

ExitStatus run(const QStringList& arguments, QTextStream& out, QTextStream& errors) {
    surviveFileSizeLimit();
    try {
        const Call call = parseCall(arguments);
        if (!call.language.isEmpty()) setLanguage(call.language);
        if (call.verb == "help") out << usage();
        if (call.verb == "version") out << "Gyradius " << QCoreApplication::applicationVersion() << '\n';
        const ExitStatus status = Command(call, out, errors).run();
        out.flush();
        if (out.status() == QTextStream::Ok) return status;
        errors << Tr::tr("The output cannot be written: %1.").arg(qt_error_string()) << Qt::endl;
        return Refused;
    } catch (const WrongCall& wrong) {
        errors << wrong.message << "\n\n" << usage() << Qt::flush;
        return Misused;
    }
}

}  // namespace gyradius::cli
