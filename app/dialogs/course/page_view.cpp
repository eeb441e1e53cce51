#include "app/dialogs/course/page_view.h"

#include "app/panels/form.h"

#include <QLabel>

namespace gyradius {

PageView::PageView() : label_(plainLabel({}, "note")) {
    setObjectName("page");
    setAccessibleName(Tr::tr("Preview"));
    label_->setAlignment(Qt::AlignCenter);
    setWidget(label_);
    setWidgetResizable(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void PageView::showPage(const QImage& page) {
    page_ = page;
    fit();
}

void PageView::showNote(const QString& note) {
    page_ = {};
    label_->setText(note);
}

void PageView::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fit();
}

void PageView::fit() {
    constexpr int widest = 900;
    if (page_.isNull()) return;
    const double ratio = devicePixelRatioF();
    QPixmap pixmap = QPixmap::fromImage(
        page_.scaledToWidth(qRound(ratio * std::min(viewport()->width(), widest)), Qt::SmoothTransformation));
    pixmap.setDevicePixelRatio(ratio);
    label_->setPixmap(pixmap);
}

}  // namespace gyradius
