#include "app/dialogs/course/variant_preview.h"

#include "app/dialogs/common/painted.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"
#include "app/text/diagnostics.h"
#include "core/results/document_values.h"
#include "core/results/question.h"

#include <QBoxLayout>
#include <QLabel>

namespace gyradius {
namespace {

constexpr std::size_t mostThumbnails = 8;
constexpr std::size_t usualClassSize = 30;  ///< Until there is a class.

void setLine(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

}  // namespace

VariantPreview::VariantPreview()
    : thumbnails_(new Painted([this](QPainter& painter, const QRectF& rect) { paintThumbnails(painter, rect); })),
      status_(plainLabel({}, "status")), fault_(plainLabel({}, "error")), warnings_(plainLabel({}, "warning")) {
    thumbnails_->setMinimumHeight(96);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(thumbnails_, 1);
    for (QLabel* label : {status_, fault_, warnings_}) layout->addWidget(label);
    showFault({});
}

void VariantPreview::showFault(const QString& text) {
    job_.cancel();
    setLine(fault_, text);
    for (QLabel* label : {status_, warnings_}) setLine(label, {});
}

void VariantPreview::showProblem(const Assignment& assignment, std::size_t index) {
    showFault({});
    setLine(status_, Tr::tr("Looking for variants…"));
    Assignment alone{.europeanSymbols = assignment.europeanSymbols,
                     .lettersYZ = assignment.lettersYZ,
                     .problems = {assignment.problems[index]},
                     .isHandedOut = assignment.isHandedOut};
    const std::size_t wanted = assignment.students.empty() ? usualClassSize : assignment.students.size();
    job_.start([this, alone, wanted]() mutable -> LatestJob::Delivery {
        SetProblem& problem = alone.problems[0];
        const bool asked = problem.document.questions.has<Find>();
        std::vector<State> states;
        try {
            if (!asked) problem.document.questions.put(Find{{rowsOf(evaluate(problem.document)).at(0).key}});
            if (problem.variants.empty()) problem.freeze();
            problem.deal(wanted);
            for (std::size_t i = 1; i <= std::min(problem.distinctCount(), mostThumbnails); ++i)
                states.push_back(State::of(problem.documentOf(i)));
        } catch (const Refusal& refusal) {
            return [this, text = describe(refusal.diagnostic)] { showFault(text); };
        }
        return [this, alone, states, asked, wanted] {
            shown_ = states;
            thumbnails_->update();
            const std::size_t distinct = alone.problems[0].distinctCount();
            setLine(status_,
                    !asked ? causeOf({Code::NothingAsked})
                    : alone.problems[0].variants[0].empty()
                        ? Tr::tr("Everybody gets the same numbers. Tick what is to vary.")
                    : distinct < wanted
                        ? causeOf({Code::SharedVariants, {std::to_string(distinct)}})
                        : Tr::tr("%n different variant(s), in which the parts fit together as in your drawing.",
                                 nullptr, static_cast<int>(distinct)));
            if (asked) showSlips(alone);
        };
    });
}

void VariantPreview::showSlips(const Assignment& dealt) {
    static constexpr qsizetype mostLines = 2;
    job_.start([this, dealt]() -> LatestJob::Delivery {
        return [this, dealt, lines = NamedQuestions(dealt).warningsOf(0, passingSlips(dealt.problems[0]))] {
            QStringList shown = lines.mid(0, mostLines);
            if (lines.size() > mostLines) shown.back() += " …";
            if (!shown.isEmpty() && !dealt.isHandedOut)
                shown += dealt.problems[0].skipsWeak
                             ? Tr::tr("Too few variants are free of it. Lower the tolerance, or change the ranges.")
                             : Tr::tr("Tick Skip weak variants, lower the tolerance, or change the ranges.");
            setLine(warnings_, shown.join('\n'));
            warnings_->setToolTip("<p>" + lines.join('\n').toHtmlEscaped().replace('\n', "<br>") + "</p>");
        };
    });
}

/// All to one scale, so that they differ as the sheets do.
void VariantPreview::paintThumbnails(QPainter& painter, const QRectF& rect) const {
    const QSizeF cell(rect.width() / mostThumbnails, rect.height());
    double scale = infinity;
    for (const State& state : shown_)
        scale = std::min(scale, View::fitting(state.results->bounds(), {{}, cell - QSizeF(0, 32)}, 7).scale);
    for (std::size_t i = 0; i < shown_.size(); ++i) {
        const QRectF room(rect.topLeft() + QPointF(static_cast<double>(i) * cell.width(), 0), cell);
        const Scene scene{*shown_[i].document, *shown_[i].results, {}, {.answers = false}};
        Pen pen(painter, currentTheme(), 10, {});
        const View view{room.adjusted(0, 0, 0, -32), scene.results.bounds().centre(), scale};
        paintMaterial(pen, view, scene);
        if (!scene.results.area) paintTopics(pen, view, scene);
        QStringList values;
        for (const Variation& each : scene.document.questions.get<Exercise>().vary) {
            const units::Amount amount = parameterAmount(
                *std::ranges::find(scene.document.parameters, each.name, &Parameter::name), scene.results);
            values += qs(each.name) + "=" + formatLength(amount.value);
        }
        painter.setFont(textFont(11));
        painter.setPen(currentTheme().faint);
        painter.drawText(room.adjusted(3, cell.height() - 32, -3, 0), Qt::AlignHCenter | Qt::TextWordWrap,
                         values.join("  "));
    }
}

}  // namespace gyradius
