#pragma once

#include <QImage>
#include <QScrollArea>

class QLabel;

namespace gyradius {

/// A page of a PDF to look at, as wide as there is room for.
class PageView : public QScrollArea {
public:
    PageView();

    void showPage(const QImage& page);
    /// In place of a page.
    void showNote(const QString& note);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QLabel* label_;
    QImage page_;
};

}  // namespace gyradius
