#pragma once

#include "app/window/files/recovery.h"

#include "app/window/poll.h"
#include <QVariantAnimation>
#include <list>

class QToolBar;

namespace gyradius {

class ChapterBar;
class FlowView;
class MainWindow;
struct Example;

/// In the order of their names, with 10 after 9.
QStringList sectionsIn(const QString& folder);

/// A lecture: the steps one by one, through a list of sections.
class Presentation : public QObject {
public:
    explicit Presentation(MainWindow& window);
    ~Presentation() override;

    bool isOn() const { return on_; }
    void turn(bool on);
    /// Shows so many more steps, or fewer. After the last stand the results with the chart.
    void advance(int steps);
    /// To the start of a chapter, from 1. 0 is the problem, and beyond the last stand the results.
    void openChapter(int number);
    /// To the next chapter, or back to the start of this one and then of the one before.
    void skipChapter(bool forwards);
    /// Puts the next result to the class. The next step reveals it, and the one after that goes on from it.
    void askClass();
    /// Makes the type so many steps larger, or smaller. It is kept for the next lecture.
    void resizeType(int steps);
    /// Nothing is being drawn or edited, so letters and digits are free to steer the lecture.
    bool takesPlainKeys() const;
    /// Of the last theorem that has been shown.
    void explain();

    /// The sections to step through. Without such a list they are those in the open file's folder.
    void follow(const QStringList& paths) { paths_ = paths; }
    /// The open section is that example, and the others follow it.
    void follow(const Example* example) { example_ = example; }
    /// Opens a later or an earlier section. Changes to this one are kept aside, without a question.
    void skip(int sections);
    /// Offers what has been kept aside. Returns false if the user would rather decide later.
    bool settleChanges();

private:
    struct SetAside;

    FlowView& steps() const;
    void restart();
    void show(int step);
    void showPoll(std::optional<Poll> poll);
    void applyType();
    void mark();
    void showSliders();
    QString placeOfOpen() const;
    QStringList places() const;

    MainWindow& window_;
    QToolBar* sliders_;
    QToolBar* top_;
    ChapterBar* chapters_;
    FlowView* pollView_;
    std::optional<Poll> poll_;
    QVariantAnimation turning_;
    bool on_ = false;
    int shown_ = 0;
    QStringList paths_;
    const Example* example_ = nullptr;
    std::list<SetAside> setAside_;
};

}  // namespace gyradius
