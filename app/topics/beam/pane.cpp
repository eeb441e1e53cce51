#include "app/topics/beam/pane.h"

#include "app/topics/beam/figure.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QSplitter>
#include <QToolButton>

namespace gyradius::beam {
namespace {

class BeamPane final : public QWidget {
public:
    explicit BeamPane(Editor& editor) : editor_(editor) {
        setObjectName("beamPane");
        auto* row = new QHBoxLayout(bar_);
        row->setContentsMargins(6, 2, 6, 2);
        row->setSpacing(2);
        // The row may be cut short, but must not keep the drawing wide.
        bar_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        addArrangements(*row);
        row->addSpacing(8);
        addButton(*row, NewLoad::Force, Tr::tr("Force"), Tr::tr("Adds a point load"));
        addButton(*row, NewLoad::Uniform, Tr::tr("Uniform"),
                  Tr::tr("Adds a distributed load. Its size may be a formula of x"));
        addButton(*row, NewLoad::Ramp, Tr::tr("Ramp"), Tr::tr("Adds a triangular or trapezoidal load"));
        addButton(*row, NewLoad::Couple, Tr::tr("Couple"), Tr::tr("Adds an applied moment"));
        row->addStretch();
        addStationBox(*row);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(bar_);
        column->addWidget(newBeamView(editor), 1);
        for (const auto signal : {&Editor::historyChanged, &Editor::viewingChanged})
            connect(&editor, signal, this, [this] { refresh(); });
        hide();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { takeRoom(); }

private:
    void change(const QString& label, const std::function<void(Beam&, const Results&)>& edit) {
        const std::shared_ptr<const Results> results = editor_.committed().results;
        if (!results->answers.has<Span>()) return;
        editor_.perform(label, [&](Document& document, const Layout& /*layout*/) {
            edit(document.questions.get<Beam>(), *results);
        });
    }

    void addArrangements(QHBoxLayout& row) {
        arrangements_->setObjectName("beamArrangement");
        arrangements_->setAccessibleName(Tr::tr("Supports"));
        arrangements_->setPlaceholderText(Tr::tr("Supports"));
        arrangements_->addItems({Tr::tr("Simply supported"), Tr::tr("Cantilever"), Tr::tr("Overhanging")});
        connect(arrangements_, &QComboBox::activated, this, [this](int index) {
            change(arrangements_->itemText(index), [&](Beam& beam, const Results& results) {
                arrange(beam, static_cast<Arrangement>(index), results);
            });
        });
        row.addWidget(arrangements_);
    }

    void addButton(QHBoxLayout& row, NewLoad kind, const QString& name, const QString& tip) {
        auto* button = new QToolButton;
        button->setObjectName("addLoad");
        button->setText("+ " + name);
        button->setToolTip(tip);
        connect(button, &QToolButton::clicked, this, [this, kind] {
            change(Tr::tr("Add load"), [&](Beam& beam, const Results& results) { addLoad(beam, kind, results); });
        });
        row.addWidget(button);
    }

    void addStationBox(QHBoxLayout& row) {
        station_->setObjectName("beamStation");
        station_->setToolTip(Tr::tr("Gives the stresses at one place along the beam, instead of the worst"));
        connect(station_, &QCheckBox::clicked, this, [this](bool on) {
            change(Tr::tr("Station"), [&](Beam& beam, const Results& results) {
                const double step = placeStep(results);
                if (on)
                    beam::move(beam, {}, std::round(0.4 * results.answers.get<Span>().length / step) * step, results);
                else beam.station.reset();
            });
        });
        row.addWidget(station_);
    }

    void refresh() {
        const State& state = editor_.committed();
        const Span& span = state.results->answers.get<Span>();
        const std::optional<Arrangement> arrangement = arrangementOf(span);
        arrangements_->setCurrentIndex(arrangement ? static_cast<int>(*arrangement) : -1);
        station_->setChecked(span.station.has_value());
        bar_->setHidden(editor_.viewing().presenting);
        const std::pair<bool, bool> situation{state.document->parts.empty(), editor_.viewing().presenting};
        const bool changed = std::exchange(situation_, situation) != situation;
        setHidden(!state.document->questions.has<Beam>());
        if (changed && isVisible()) takeRoom();
    }

    /// About half of the height beside a section, and most of it without one.
    void takeRoom() {
        auto* splitter = qobject_cast<QSplitter*>(parentWidget());
        if (splitter == nullptr) return;
        const int whole = splitter->height();
        const int own =
            situation_.first ? whole * 68 / 100 : std::min(whole * 50 / 100, qRound(440 * editor_.viewing().textScale));
        QList<int> sizes(splitter->count(), 0);
        sizes[0] = whole - own;
        sizes[splitter->indexOf(this)] = own;
        splitter->setSizes(sizes);
    }

    Editor& editor_;
    QWidget* bar_ = new QWidget;
    QComboBox* arrangements_ = new QComboBox;
    QCheckBox* station_ = new QCheckBox(Tr::tr("Station"));
    std::pair<bool, bool> situation_;  ///< Whether there is no section, and whether this is a lecture.
};

}  // namespace

QWidget* newPane(Editor& editor) {
    return new BeamPane(editor);
}

}  // namespace gyradius::beam
