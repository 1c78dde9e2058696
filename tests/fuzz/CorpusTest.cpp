#include "Readers.h"
#include "TestFiles.h"

#include <QDir>

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

TEST(Corpus, IsReadOrRefusedWithoutAFault)
{
    for (const auto &[folder, exercise] : {std::pair("FareTable", &exerciseFareTable),
                                           {"TripFile", &exerciseTripFile},
                                           {"Contest", &exerciseContest},
                                           {"Confirmation", &exerciseConfirmation},
                                           {"Reply", &exerciseReply}}) {
        const QFileInfoList files = QDir(fixture("corpus/") + folder).entryInfoList(QDir::Files);
        EXPECT_FALSE(files.isEmpty()) << folder;
        for (const QFileInfo &file : files)
            EXPECT_NO_THROW(exercise(contentsOf(file.filePath()).toStdString()))
                << file.fileName().toStdString();
    }
}

} // namespace
} // namespace wayfare::test
