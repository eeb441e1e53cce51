#pragma once

#include "app/problems/problem_set.h"
#include "core/working/checking/standard.h"

#include <QXmlStreamWriter>

namespace gyradius {

/// One variant as a quiz asks it. Its numbers are as people see them, and its text is HTML.
struct QuizItem {
    struct WrongAnswer {
        Standard::Range range{};
        QString feedback{};
    };

    struct Gap {
        QString label{};
        QString unit{};
        std::vector<Standard::Range> right{};  ///< The exact value's first.
        std::vector<WrongAnswer> slips{};
    };

    QString statement{};   ///< With the givens.
    QByteArray picture{};  ///< PNG.
    QSize pictureSize{};
    std::vector<Gap> gaps{};
    QString conventions{};
    /// The whole solution, and then ever shorter forms of it, down to the answers alone.
    QStringList solutions{};

    static QuizItem of(const ProblemSet& set, std::size_t problem, std::size_t variant);
    /// The statement, and then the picture at that address.
    QString htmlWith(const QString& address) const;
};

/// Calls `use` with the problem's index, the variant's number and its item, for each variant that differs from the
/// others.
void forEachQuizItem(const ProblemSet& set, const std::function<void(std::size_t, std::size_t, QuizItem)>& use);

/// Without the characters that XML forbids.
QString xmlSafe(QString text);
/// It stays plain text in HTML, and in the gaps and addresses of a quiz.
QString htmlText(const QString& text);
/// With a decimal point, and without a power of ten.
QString quizNumber(double value);

/// Opens an element, and closes it at the end of its scope.
class XmlElement {
public:
    XmlElement(QXmlStreamWriter& xml, const QString& name,
               std::initializer_list<std::pair<const char*, QString>> attributes = {});
    ~XmlElement() { xml_.writeEndElement(); }
    XmlElement(const XmlElement&) = delete;
    XmlElement& operator=(const XmlElement&) = delete;

    void holding(const QString& text) const { xml_.writeCharacters(xmlSafe(text)); }

private:
    QXmlStreamWriter& xml_;
};

/// HTML from htmlText(), as the feedback within a gap must have it.
QString moodleFeedback(QString html);
void writeMoodleBank(QIODevice& file, const ProblemSet& set);
/// QTI 1.2, in a zip.
QByteArray canvasPackage(const ProblemSet& set);

}  // namespace gyradius
