#include "app/dialogs/course/stray_table.h"

#include "app/dialogs/course/assignment_page.h"
#include "app/drawing/style/theme.h"
#include "app/text/diagnostics.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QStringListModel>
#include <numeric>

namespace gyradius {
namespace {

constexpr int firstStudentChoice = 2;

/// With all that could tell two of one name apart.
QString choiceTextOf(const Assignment& assignment, std::size_t variant) {
    const Student& student = assignment.students[variant - 1];
    QStringList parts{studentText(assignment, variant)};
    if (!student.id.empty() && !student.email.empty()) parts += qs(student.email).left(60);
    else if (!student.otherIds.empty()) parts += qs(student.otherIds.back()).left(60);
    return parts.join("  ");
}

}  // namespace

StrayTable::StrayTable(Decide decide)
    : PlainTable("strays", Tr::tr("Rows without a student")), decide_(std::move(decide)),
      choices_(new QStringListModel(this)) {
    setSelectionMode(NoSelection);
}

void StrayTable::showStrays(const Assignment& assignment, const Grades& grades) {
    constexpr std::size_t mostShown = 100;
    constexpr std::size_t mostRows = 4;
    std::vector<Stray> strays = grades.strays;
    std::stable_partition(strays.begin(), strays.end(), [](const Stray& stray) { return !stray.decided; });
    strays.resize(std::min(strays.size(), mostShown));
    // Those who have sent nothing are the likeliest.
    variants_.resize(assignment.students.size());
    std::iota(variants_.begin(), variants_.end(), 1);
    std::ranges::stable_sort(variants_, {}, [&](std::size_t variant) { return grades.of(variant) != nullptr; });
    QStringList texts{Tr::tr("Choose the student…"), Tr::tr("Nobody’s: leave it out")};
    for (const std::size_t variant : variants_)
        texts +=
            choiceTextOf(assignment, variant) + (grades.of(variant) != nullptr ? "" : " – " + Tr::tr("no answers yet"));
    start({Tr::tr("Line"), Tr::tr("Sent by"), Tr::tr("Why it is not matched"), Tr::tr("Whose it is")}, strays.size());
    choices_->setStringList(texts);
    for (std::size_t i = 0; i < strays.size(); ++i) {
        const Stray& stray = strays[i];
        put(i, 0, QString::number(stray.line));
        put(i, 1, qs(stray.sender));
        put(i, 2, causeOf(stray.cause), stray.decided ? currentTheme().faint : currentTheme().warning);
        setCellWidget(static_cast<int>(i), 3, chooserFor(stray, assignment));
    }
    fitColumns(400);
    setFixedHeight(horizontalHeader()->sizeHint().height() + 4 +
                   verticalHeader()->defaultSectionSize() * static_cast<int>(std::min(strays.size(), mostRows)));
    setVisible(!strays.empty());
}

QWidget* StrayTable::chooserFor(const Stray& stray, const Assignment& assignment) {
    auto* cell = new QWidget;
    auto* row = new QHBoxLayout(cell);
    row->setContentsMargins({});
    row->setSpacing(2);
    if (const std::optional<std::size_t> likely = stray.decided ? std::nullopt : stray.likely) {
        auto* accept = new QPushButton(Tr::tr("It Is %1").arg(choiceTextOf(assignment, *likely).replace('&', "&&")));
        accept->setObjectName(QString("likely-%1").arg(stray.line));
        accept->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
        connect(accept, &QPushButton::clicked, this,
                [this, likely, signature = stray.signature] { decide_(signature, likely); });
        row->addWidget(accept);
    }
    auto* box = new QComboBox;
    box->setObjectName(QString("stray-%1").arg(stray.line));
    box->setAccessibleName(Tr::tr("Whose it is"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    box->setStyleSheet("combobox-popup: 0");  // Otherwise the list is as high as the screen.
    box->setMaxVisibleItems(14);
    box->setModel(choices_);
    box->view()->setMinimumWidth(440);
    const auto chosen = std::ranges::find(variants_, stray.decided.value_or(0));
    box->setCurrentIndex(!stray.decided ? 0
                         : chosen == variants_.end()
                             ? 1
                             : firstStudentChoice + static_cast<int>(chosen - variants_.begin()));
    connect(box, &QComboBox::activated, this, [this, signature = stray.signature](int choice) {
        if (choice == 0) decide_(signature, std::nullopt);
        else
            decide_(signature,
                    choice < firstStudentChoice ? 0 : variants_[static_cast<std::size_t>(choice - firstStudentChoice)]);
    });
    row->addWidget(box, 1);
    return cell;
}

}  // namespace gyradius
