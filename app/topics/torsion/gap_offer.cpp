#include "app/topics/torsion/gap_offer.h"

#include "app/text/tr.h"
#include "core/topics/torsion/closing.h"
#include "core/topics/torsion/gaps.h"

#include <QLabel>
#include <QPushButton>

namespace gyradius::torsion {
namespace {

/// More rings would hide the drawing.
constexpr std::size_t mostRings = 50;

QString widthText(const Gap& gap, Unit unit) {
    return formatNumber(gap.width(), 2) + " " + unitText(unit);
}

}  // namespace

void paintGaps(Pen& pen, const View& view, const Scene& scene) {
    const std::vector<Gap>& gaps = scene.results.answers.get<Gaps>().all;
    for (std::size_t i = 0; i < std::min(gaps.size(), mostRings); ++i)
        pen.arc(view(gaps[i].place), pen.em(), 0, 360, pen.stroke(pen.theme().warning, 2));
}

void addGapOffer(TopicForm& form) {
    QLabel* note = plainLabel({}, "note");
    auto* button = new QPushButton;
    button->setObjectName("closeGaps");
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QObject::connect(button, &QPushButton::clicked, &form, [&form, button] { form.change(button->text(), closeGaps); });
    const auto refresh = [&form, note, button] {
        const std::vector<Gap>& gaps = form.editor().committed().results->answers.get<Gaps>().all;
        note->setHidden(gaps.empty());
        button->setHidden(gaps.empty());
        if (gaps.empty()) return;
        const QString width = widthText(std::ranges::max(gaps, {}, &Gap::width), form.document().unit);
        note->setText(gaps.size() == 1 ? Tr::tr("The ring marks a gap of %1.").arg(width)
                                       : Tr::tr("The rings mark gaps of up to %1.").arg(width));
        button->setText(gaps.size() == 1 ? Tr::tr("Close the Gap") : Tr::tr("Close the Gaps"));
    };
    form.addWidget(note);
    form.addWidget(button, refresh);
}

}  // namespace gyradius::torsion
