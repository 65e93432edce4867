package dev.cliparser.spring.internal.jobs;

import dev.cliparser.Analysis;
import dev.cliparser.Argument;
import dev.cliparser.Parameter;
import dev.cliparser.Source;
import dev.cliparser.Values;
import dev.cliparser.internal.bridge.CommandTree;
import dev.cliparser.spring.internal.support.SpringNames;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.NativeDetector;
import org.springframework.core.Ordered;

/**
 * Gives Spring Batch's runner only the arguments that are meant as job parameters. It logs and stores everything that
 * has an equals sign and does not begin with two dashes, which may be any option's value, or a secret.
 */
public final class BatchRunnerPostProcessor implements BeanPostProcessor {
    private final Analysis analysis;

    public BatchRunnerPostProcessor(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (!(bean instanceof ApplicationRunner runner)
                || !SpringNames.isA(AopUtils.getTargetClass(bean), SpringNames.BATCH_RUNNER)) {
            return bean;
        }
        if (NativeDetector.inNativeImage() || Modifier.isFinal(bean.getClass().getModifiers())) {
            return new Wrapper(runner);
        }
        // A subclass keeps it injectable by its own type.
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) call -> {
            Object[] arguments = call.getArguments();
            if (arguments.length == 1 && arguments[0] instanceof ApplicationArguments all) {
                arguments[0] = filtered(all);
            }
            return call.proceed();
        });
        return proxy.getProxy(bean.getClass().getClassLoader());
    }

    private ApplicationArguments filtered(ApplicationArguments all) {
        List<String> pairs = new ArrayList<>();
        analysis.commands().forEach(values -> addPairs(values, pairs));
        return FilteredArguments.withNonOptions(all, pairs);
    }

    private static void addPairs(Values values, List<String> pairs) {
        for (Parameter<?> parameter : CommandTree.parametersOf(values.command())) {
            boolean holdsPairs = (parameter instanceof Argument || parameter.map()) && !parameter.secret();
            if (holdsPairs
                    && values.keys().contains(parameter.key())
                    && values.source(parameter) == Source.COMMAND_LINE) {
                String separator = parameter.map() ? parameter.separator() : null;
                for (String text : values.texts(parameter.key())) {
                    Stream<String> pieces = separator == null
                            ? Stream.of(text)
                            : Pattern.compile(separator, Pattern.LITERAL).splitAsStream(text);
                    pieces.map(piece -> CommandTree.asPair(piece, parameter))
                            .filter(piece -> piece.contains("="))
                            .forEach(pairs::add);
                }
            }
        }
        for (String key : values.keys()) {
            if (values.command().groups().containsKey(key)) {
                values.groups(key).forEach(group -> addPairs(group, pairs));
            }
        }
    }

    /** For where no subclass can be made. */
    private final class Wrapper implements ApplicationRunner, Ordered {
        private final ApplicationRunner runner;

        Wrapper(ApplicationRunner runner) {
            this.runner = runner;
        }

        @Override
        public void run(ApplicationArguments all) throws Exception {
            runner.run(filtered(all));
        }

        @Override
        public int getOrder() {
            return ((Ordered) runner).getOrder();
        }
    }
}
