#include "app/editor/editor.h"

#include "app/editor/background.h"
#include "app/text/diagnostics.h"
#include "app/text/result_table.h"
#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/formula/typed_marks.h"
#include "core/support/progress.h"
#include "core/working/letters/dimension_letters.h"
#include "core/working/letters/letters.h"

#include "core/sketch/dimensions/dimension_layout.h"
#include "core/working/decomposition/inputs.h"
#include <QElapsedTimer>
#include <QLocale>
#include <thread>

namespace gyradius {
namespace {

constexpr int slowMilliseconds = 60;
/// The history is cut from its far end when it holds more parts and corners than this.
constexpr std::size_t mostHistoryItems = 2'000'000;

std::size_t itemsOf(const Document& document) {
    std::size_t items = 10;
    for (const Part& part : document.parts) items += 6 + part.corners.size() + part.edges.size();
    return items;
}

}  // namespace

struct Editor::Job {
    Progress progress;
    QObject receiver;  ///< A result that arrives after the job has been dropped goes with this.
    std::thread thread;

    Job() = default;
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() {
        progress.cancelled = true;
        thread.join();
    }
};

struct Editor::Lettered {
    State state;
    Notation notation;
    bool done = false;
    std::vector<ResultInLetters> results{};
    std::vector<std::string> dimensions{};
};

State State::of(Document document) {
    auto results = std::make_shared<const Results>(evaluate(document));
    return {std::make_shared<const Document>(std::move(document)), std::move(results)};
}

Editor::Editor() : committed_(State::of({})), saved_(committed_.document) {}

Editor::~Editor() = default;

void Editor::assume(const Parameter& parameter) {
    std::erase_if(assumed_, [&](const Parameter& other) { return other.name == parameter.name; });
    assumed_.push_back(parameter);
}

Document Editor::terms() const {
    Document terms{.unit = committed_.document->unit, .parameters = committed_.document->parameters};
    terms.parameters.insert(terms.parameters.end(), assumed_.begin(), assumed_.end());
    return terms;
}

Document Editor::edited(const Edit& edit) const {
    const Document& before = *committed_.document;
    Document document = before;
    document.parameters = terms().parameters;
    edit(document, committed_.results->layout);
    for (const Parameter& parameter : assumed_) {
        if (!isParameterUsed(document, parameter.name)) removeParameter(document, parameter.name);
    }
    tieQuestions(document, before);
    settle(document, before, committed_.results->layout, Strength::TypedSize);
    return document;
}

State Editor::evaluated(Document document) {
    State state;
    QElapsedTimer timer;
    timer.start();
    runWithProgress(Tr::tr("Working out the section…"), [&] { state = State::of(std::move(document)); });
    slow_ = timer.elapsed() > slowMilliseconds;
    return state;
}

void Editor::dropDraft() {
    job_.reset();
    pending_.reset();
    draft_.reset();
}

void Editor::reset(State state, bool modified) {
    dropDraft();
    committed_ = std::move(state);
    saved_ = modified ? nullptr : committed_.document;
    past_.clear();
    future_.clear();
    selection_ = {};
    overruled_ = {};
    slow_ = itemsOf(*committed_.document) > 40'000;
    announce();
}

void Editor::startJob() {
    job_ = std::make_unique<Job>();
    job_->thread = std::thread([this, job = job_.get(), document = pending_] {
        std::optional<State> state;
        try {
            const ProgressScope scope(job->progress);
            state = {document, std::make_shared<const Results>(evaluate(*document))};
        } catch (const std::exception&) {
            state.reset();  // Refused or cancelled: the last good draft stays.
        }
        const auto deliver = [this, state, document] {
            // The receiver must outlive the call that it is delivering.
            QMetaObject::invokeMethod(
                this, [finished = std::shared_ptr<Job>(std::move(job_))] {}, Qt::QueuedConnection);
            if (pending_ == document) pending_.reset();
            else startJob();
            if (!state) return;
            draft_ = state;
            emit changed();
        };
        QMetaObject::invokeMethod(&job->receiver, deliver, Qt::QueuedConnection);
    });
}

std::optional<Diagnostic> Editor::preview(const Edit& edit) {
    if (isWaiting()) return Diagnostic{Code::Interrupted};
    try {
        Document document = edited(edit);
        if (slow_) {
            pending_ = std::make_shared<const Document>(std::move(document));
            if (!job_) startJob();
            return std::nullopt;
        }
        draft_ = evaluated(std::move(document));
    } catch (const Refusal& refusal) {
        return refusal.diagnostic;
    }
    emit changed();
    return std::nullopt;
}

void Editor::commit(const QString& label) {
    std::optional<State> state = draft_;
    const std::shared_ptr<const Document> latest = pending_;
    job_.reset();
    try {
        if (latest) state = evaluated(*latest);
    } catch (const Refusal& refusal) {
        emit refused(describe(refusal.diagnostic));
        state.reset();
    }
    push(label, state.value_or(committed_));
}

void Editor::revert() {
    if (!isDrafting()) return;
    dropDraft();
    emit changed();
}

std::optional<Diagnostic> Editor::apply(const QString& label, const Edit& edit) {
    if (isWaiting()) return Diagnostic{Code::Interrupted};
    try {
        Document document;
        runWithProgress(label, [&] { document = edited(edit); });
        push(label, evaluated(std::move(document)));
        return std::nullopt;
    } catch (const Refusal& refusal) {
        revert();
        lit_ = {refusal.diagnostic.dimensions, refusal.diagnostic.relations};
        emit highlightChanged();
        return refusal.diagnostic;
    }
}

bool Editor::perform(const QString& label, const Edit& edit) {
    const std::optional<Diagnostic> diagnostic = apply(label, edit);
    if (diagnostic) emit refused(describe(*diagnostic));
    return !diagnostic;
}

void Editor::noteTyped(const QString& typed) {
    if (const auto doubt = doubtOverTyped(typed.toStdString(), QLocale().decimalPoint().front().toLatin1()))
        emit refused(describe(*doubt));
}

void Editor::push(const QString& label, State state) {
    dropDraft();
    if (*state.document != *committed_.document) {
        overruled_ =
            overruledBetween(*committed_.document, committed_.results->layout, *state.document, state.results->layout);
        selection_.centreLine.reset();
        past_.push_back({label, committed_.document, selection_});
        const std::size_t most = std::max<std::size_t>(5, mostHistoryItems / itemsOf(*state.document));
        if (past_.size() > most) past_.erase(past_.begin(), past_.end() - static_cast<std::ptrdiff_t>(most));
        future_.clear();
        committed_ = std::move(state);
    }
    announce();
}

void Editor::travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
    if (from.empty() || isWaiting()) return;
    try {
        const State state{from.back().document, evaluated(*from.back().document).results};
        dropDraft();
        to.push_back({from.back().label, committed_.document, std::exchange(selection_, from.back().selection)});
        from.pop_back();
        overruled_ = {};
        committed_ = state;
        announce();
    } catch (const Refusal& refusal) {
        emit refused(describe(refusal.diagnostic));
    }
}

void Editor::announce() {
    const Document& now = *committed_.document;
    std::erase_if(selection_.parts, [&](PartId id) { return now.find(id) == nullptr; });
    if (selection_.dimension >= now.dimensions.size()) selection_.dimension.reset();
    if (selectedPart() == nullptr || selection_.corner >= selectedPart()->corners.size()) selection_.corner.reset();
    highlight_.reset();
    assumed_.clear();
    startLetters();
    lightRepeated();
    emit selectionChanged();
    emit historyChanged();
    emit changed();
}

void Editor::lightRepeated() {
    const std::optional<std::size_t> index = selection_.dimension;
    const Results& results = *committed_.results;
    lit_ = index && results.freedom.isReference(*index) ? repeatedBy(*committed_.document, results.layout, *index)
                                                        : Constraints{};
}

void Editor::markSaved() {
    saved_ = committed_.document;
    emit historyChanged();
}

void Editor::select(Selection selection) {
    std::erase_if(selection.parts, [&](PartId id) { return committed_.document->find(id) == nullptr; });
    if (selection == selection_) return;
    selection_ = std::move(selection);
    lightRepeated();
    emit selectionChanged();
}

const Part* Editor::selectedPart() const {
    return selection_.parts.size() == 1 ? document().find(selection_.parts[0]) : nullptr;
}

void Editor::changeViewing(const std::function<void(Viewing&)>& change) {
    change(viewing_);
    startLetters();
    emit viewingChanged();
    emit changed();
}

void Editor::startLetters() {
    const Notation notation = notationOf(viewing_.display);
    if (!viewing_.display.inLetters) {
        lettering_.cancel();
        lettered_.reset();
        return;
    }
    if (lettered_ && lettered_->state.results == committed_.results && lettered_->notation == notation) return;
    lettered_ = std::make_shared<Lettered>(Lettered{committed_, notation});
    lettering_.start([this, state = committed_, notation] {
        auto lettered = std::make_shared<Lettered>(Lettered{state, notation, true,
                                                            resultsInLetters(*state.document, *state.results, notation),
                                                            dimensionsInLetters(*state.document, *state.results)});
        return [this, lettered] {
            lettered_ = lettered;
            emit changed();
        };
    });
}

const std::vector<ResultInLetters>* Editor::letters() const {
    return lettered_ && lettered_->done && lettered_->state.results == shown().results ? &lettered_->results : nullptr;
}

Scene Editor::scene() const {
    Scene scene{document(), results(), viewing_.display, viewing_.overlays};
    scene.overlays.elevations = false;
    if (letters() != nullptr) scene.dimensionLetters = lettered_->dimensions;
    if (!viewing_.presenting || !viewing_.overlays.dimensions || !document().dimensions.empty() ||
        document().parts.size() != committed_.document->parts.size())
        return scene;
    if (annotations_.first != committed_.document) {
        constexpr double lectureEm = 0.09;  // The height of a lecture's type, over the size of its figure.
        const Results& found = *committed_.results;
        annotations_ = {committed_.document, fullyDimensioned(*committed_.document, found).dimensions};
        arrangeDimensions(*committed_.document, found.layout, annotations_.second, {}, found.bounds(),
                          lectureEm * found.bounds().size(), found.region.inWorld(found.region.overlay.boundary));
    }
    scene.extraDimensions = annotations_.second;
    scene.annotated = true;
    return scene;
}

void Editor::setHighlight(std::optional<Highlight> highlight) {
    if (!highlight && !highlight_) return;
    highlight_ = std::move(highlight);
    emit highlightChanged();
}

}  // namespace gyradius
