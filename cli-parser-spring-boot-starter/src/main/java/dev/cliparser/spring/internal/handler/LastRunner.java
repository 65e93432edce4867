package dev.cliparser.spring.internal.handler;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.OrderComparator;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/** A runner that comes after all others, also after those without an order, which Boot sorts by chance. */
record LastRunner(Runnable work) implements ApplicationRunner {

    /** Call it once the context has started. Boot sorts its runners with the factory's comparator. */
    static void register(DefaultListableBeanFactory factory, Runnable work) {
        OrderComparator usual = factory.getDependencyComparator() instanceof OrderComparator own
                ? own
                : AnnotationAwareOrderComparator.INSTANCE;
        factory.registerSingleton(LastRunner.class.getName(), new LastRunner(work));
        factory.setDependencyComparator(new AnnotationAwareOrderComparator() {
            @Override
            public Comparator<Object> withSourceProvider(OrderSourceProvider sources) {
                return Comparator.comparing((Object runner) -> runner instanceof LastRunner)
                        .thenComparing(usual.withSourceProvider(sources));
            }

            @Override
            public int compare(@Nullable Object first, @Nullable Object second) {
                return usual.compare(first, second);
            }
        });
    }

    @Override
    public void run(ApplicationArguments arguments) {
        work.run();
    }
}
