package org.openhab.binding.serialprojector.internal.generator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.custom.Cookbook;
import org.openhab.binding.serialprojector.internal.model.custom.Recipe;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.report.ThingsFile;

/** The page with every recipe that a report can propose. */
@NonNullByDefault
final class RecipePage {
    private static final String OPENING = """
            # Recipes for unlisted models

            <!-- %s -->

            A recipe is a ready-made channel or list of inputs for a generic thing. A
            [report](added-channels.md#paste-the-report) chooses the recipes that suit your projector. You can also
            copy a recipe from this page. [Add channels and inputs](added-channels.md) explains the notation.

            The column "Manual" says where the codes come from. We have adapted some recipes so that they fit more
            models. No recipe has been tried on a real projector.

            Some channels have several recipes, because the codes differ between models. Copy only one recipe for
            each channel.
            """;

    private RecipePage() {}

    static String text() {
        return OPENING.formatted(Generator.NOTICE) + section(Models.SANYO_GENERIC) + section(Models.MITSUBISHI_GENERIC);
    }

    private static String section(Model model) {
        StringBuilder out = new StringBuilder("\n## " + model.id() + "\n\n");
        out.append("| `inputs` | Manual |\n|---|---|\n");
        Cookbook.of(model).inputs().stream()
                .map(recipe -> row(recipe.content(), recipe))
                .distinct()
                .forEach(out::append);
        out.append("\n| Channel | Manual |\n|---|---|\n");
        Cookbook.of(model).channels().forEach(recipe -> out.append(row(ThingsFile.line(recipe.content()), recipe)));
        return out.toString();
    }

    private static String row(String text, Recipe<?> recipe) {
        return "| `" + text + "` | " + recipe.source() + " |\n";
    }
}
