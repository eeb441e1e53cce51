#pragma once

#include "app/drawing/scene/scene.h"
#include "app/editor/latest_job.h"
#include "core/edits/placing.h"
#include "core/sketch/relations/overruled.h"

#include <QObject>

namespace gyradius {

struct ResultInLetters;

/// A document with what follows from it.
struct State {
    std::shared_ptr<const Document> document;
    std::shared_ptr<const Results> results;

    /// Refuses an impossible document.
    static State of(Document document);
};

struct Selection {
    PartIds parts{};
    std::optional<std::size_t> dimension{};
    std::optional<std::size_t> corner{};  ///< Of the one selected polygon.
    std::optional<Axis> centreLine{};     ///< The coordinate that is constant along it.

    bool empty() const { return parts.empty() && !dimension && !centreLine; }
    bool operator==(const Selection&) const = default;
};

/// A row of the solution, lit on the canvas.
struct Highlight {
    Outline outline{};
    Point centroid{};
    Point reference{};
    bool dx = false;
    bool dy = false;
    bool isLine = false;
};

/// How the section is looked at. None of it is in the document or the undo history.
struct Viewing {
    Display display{};
    Overlays overlays{};
    bool numberParts = false;
    double textScale = 1;
    bool presenting = false;
    std::optional<QStringList> toReach{};  ///< In a lecture, the results that will be marked at the end of the chapter.
    std::optional<State> ghost{};
    std::optional<MirrorLine> mirrorLine{};  ///< What is drawn is completed about it.
};

/// Holds one window's document. An edit works on a draft and ends in commit or revert; undo is snapshots.
class Editor : public QObject {
    Q_OBJECT

public:
    /// Gets a copy of the committed document, and that document's layout. The sketch is solved afterwards.
    using Edit = std::function<void(Document&, const Layout&)>;

    Editor();
    ~Editor() override;

    /// What is shown: the draft, if there is one.
    const Document& document() const { return *shown().document; }
    const Results& results() const { return *shown().results; }
    const State& shown() const { return draft_ ? *draft_ : committed_; }
    const State& committed() const { return committed_; }
    bool isDrafting() const { return draft_ || pending_; }
    /// Whether a later draft than the one shown is still being worked out.
    bool isBehind() const { return pending_ != nullptr; }

    /// Starts afresh, with no history.
    void reset(State state, bool modified = false);
    /// A refused edit leaves the last good draft in place.
    std::optional<Diagnostic> preview(const Edit& edit);
    void commit(const QString& label);
    void revert();
    /// One whole step. A refused edit changes nothing.
    std::optional<Diagnostic> apply(const QString& label, const Edit& edit);
    /// As apply(), and announces a refusal.
    bool perform(const QString& label, const Edit& edit);

    /// The next step makes this parameter, if it uses it.
    void assume(const Parameter& parameter);
    const std::vector<Parameter>& assumed() const { return assumed_; }
    void setAssumed(std::vector<Parameter> parameters) { assumed_ = std::move(parameters); }
    /// An empty document in whose terms typed values can be read: the unit, and the parameters with those assumed.
    Document terms() const;

    /// Announces a number in what was just entered that can be read in two ways.
    void noteTyped(const QString& typed);

    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }
    QString undoLabel() const { return past_.empty() ? QString() : past_.back().label; }
    QString redoLabel() const { return future_.empty() ? QString() : future_.back().label; }
    bool isModified() const { return committed_.document != saved_; }
    void markSaved();

    const Selection& selection() const { return selection_; }
    void select(Selection selection);
    /// Null unless exactly one part is selected.
    const Part* selectedPart() const;

    const Viewing& viewing() const { return viewing_; }
    void changeViewing(const std::function<void(Viewing&)>& change);
    const std::optional<Highlight>& highlight() const { return highlight_; }
    void setHighlight(std::optional<Highlight> highlight);
    /// What the last refusal was about, or else what the selected reference dimension repeats.
    const Constraints& lit() const { return lit_; }
    /// By the last step, until the user goes on to something else.
    const Overruled& overruled() const { return overruled_; }
    void forgetOverruled() { overruled_ = {}; }
    Scene scene() const;
    /// Of what is shown. Null while letters are off, or still being worked out.
    const std::vector<ResultInLetters>* letters() const;

signals:
    /// What is shown has changed, by a draft or otherwise.
    void changed();
    void historyChanged();
    void selectionChanged();
    void viewingChanged();
    void highlightChanged();
    void sizeListWanted(PartId id);
    void regionToolWanted(PartId id);
    void refused(const QString& reason);
    /// Something that the user may have meant, with the button that does it. It lapses at the next step.
    void offered(const QString& text, const QString& button, const std::function<void()>& accept);

private:
    struct Snapshot {
        QString label;
        std::shared_ptr<const Document> document;
        Selection selection;
    };
    struct Job;
    struct Lettered;

    Document edited(const Edit& edit) const;
    State evaluated(Document document);
    void lightRepeated();
    void push(const QString& label, State state);
    void travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to);
    void announce();
    void dropDraft();
    void startJob();
    void startLetters();

    State committed_;
    std::optional<State> draft_;
    std::shared_ptr<const Document> saved_;
    std::vector<Snapshot> past_;
    std::vector<Snapshot> future_;
    Selection selection_;
    Viewing viewing_;
    std::optional<Highlight> highlight_;
    Constraints lit_;
    Overruled overruled_;
    std::vector<Parameter> assumed_;
    /// The drafts of a section too slow to follow the pointer are worked out behind it, and the latest wins.
    bool slow_ = false;
    std::shared_ptr<const Document> pending_;
    std::unique_ptr<Job> job_;
    std::shared_ptr<const Lettered> lettered_;
    LatestJob lettering_;
    /// The dimensions that a lecture shows for a document without any, and that document.
    mutable std::pair<std::shared_ptr<const Document>, std::vector<Dimension>> annotations_;
};

}  // namespace gyradius
