package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No link of the manual leads nowhere, and no page is out of reach. */
class ManualLinksTest {
    @Test
    void everyLinkAndImageHasItsTarget() throws IOException {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (String link : page.relativeLinks()) {
                if (!leadsSomewhere(page, link)) {
                    broken.add(page + " → " + link);
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void theReadmeLinksEveryPage() throws IOException {
        List<ManualPage> pages = ManualPage.all();
        ManualPage readme = pages.getFirst();
        List<Path> linked = readme.relativeLinks().stream().map(readme::fileOf).toList();
        assertEquals(
                List.of(),
                pages.stream()
                        .skip(1)
                        .filter(page -> !linked.contains(page.file()))
                        .toList());
    }

    private static boolean leadsSomewhere(ManualPage page, String link) throws IOException {
        Path target = page.fileOf(link);
        if (!target.startsWith(ManualPage.ROOT) || !Files.exists(target)) {
            return false;
        }
        int hash = link.indexOf('#');
        return hash < 0
                || !ManualPage.isMarkdown(target)
                || ManualPage.read(target).anchors().contains(link.substring(hash + 1));
    }
}
