
#pragma once

#include <QWidget>
#include <functional>

namespace gyradius {

/// Above a lecture: a number for each chapter, and the title of the present one.
class ChapterBar : public QWidget {
public:
    /// `choose` gets the number that was clicked, from 1.
    explicit ChapterBar(std::function<void(int)> choose);

    /// Before the first chapter `current` is 0, and after the last it is beyond them. `title` stands there.
    void setChapters(const QStringList& chapters, int current, const QString& title, double textSize);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    double pitch() const;
    /// 0 if there is none.
    int chapterAt(double x) const;

    std::function<void(int)> choose_;
    QStringList chapters_;
    int current_ = 0;
    QString title_;
    double em_ = 13;
};

}  // namespace gyradius
