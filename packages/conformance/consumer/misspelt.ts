// Each call has one misspelt option, which the compiler's message must name.
import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';

defineEnum({ draft: { value: 0, lable: 'Draft' } });
enumerate('status', ['draft'], { nullable: true, defualt: 'draft' });
enumerate('status', ['draft'], { nulable: true });
enumerateMany('roles', ['reader'], { check: true, bitmsak: true });
symbolize('kind', ['bug'], { nullable: true, prefxi: true });
symbolize('tag', null, { nullable: true, lenght: 9 });
booleanize('paid', { default: true, lables: ['Paid', 'Due'] });
booleanize({ paid: { default: true, unkown: true } });
stringifyTime('dueAt', { nullable: true, dateonly: true });
workflowStamps(['done'], { idType: 'uuid', actro: () => null });
password({ nullable: true, confrim: true });
